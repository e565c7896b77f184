<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches and starts japicmp for scripts/compare-api, which names the two jars. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.paretopath</groupId>
  <artifactId>paretopath-api-comparison</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-classpath</argument>
            <classpath/>
            <argument>japicmp.JApiCmp</argument>
            <argument>--old</argument>
            <argument>${old.jar}</argument>
            <argument>--new</argument>
            <argument>${new.jar}</argument>
            <argument>--exclude</argument>
            <argument>*.internal</argument>
            <argument>--only-incompatible</argument>
            <!-- The missing classes are those of other jars, such as Spark's. -->
            <argument>--ignore-missing-classes</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
