@echo off
rem Starts Paretopath. JAVA_HOME chooses the Java runtime, and JAVA_OPTS adds JVM flags.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Java refuses two collectors, so ours gives way to one in JAVA_OPTS.
set "COLLECTOR=-XX:+UseParallelGC"
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="

"%JAVA%" %COLLECTOR% -XX:MaxRAMPercentage=75 -XX:+DisplayVMOutputToStderr -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:LoopOptsCount=5 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier3CompileThreshold=1000 -XX:Tier3MinInvocationThreshold=10 %JAVA_OPTS% -jar "%~dp0..\lib\paretopath-app.jar" %*
exit /b %ERRORLEVEL%
