package org.paretopath.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.formats.ColumnUse;
import org.paretopath.formats.InputException;
import org.paretopath.formats.LooseEnds;
import org.paretopath.formats.ReadOptions;

/** The direction of dependencies above the core. Maven holds it between the modules. */
class ArchitectureTest {
  private static final JavaClasses ABOVE_THE_CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(
              "org.paretopath.options",
              "org.paretopath.network",
              "org.paretopath.formats",
              "org.paretopath.query",
              "org.paretopath.app");

  /**
   * What a caller tells a reader and hears from it. These belong to the network, under the names
   * that the manual shows.
   */
  private static final DescribedPredicate<JavaClass> TERMS =
      belongToAnyOf(ReadOptions.class, InputException.class, ColumnUse.class, LooseEnds.class);

  @Test
  void aRoomUsesOnlyThoseBelowIt() {
    List<DescribedPredicate<JavaClass>> lowestFirst =
        List.of(
            room("options"),
            room("network").or(TERMS),
            room("formats").and(TERMS.negate()),
            room("query"),
            room("app"));
    for (int low = 0; low < lowestFirst.size(); low++) {
      for (DescribedPredicate<JavaClass> higher :
          lowestFirst.subList(low + 1, lowestFirst.size())) {
        noClasses()
            .that(lowestFirst.get(low))
            .should()
            .dependOnClassesThat(higher)
            .check(ABOVE_THE_CORE);
      }
    }
  }

  private static DescribedPredicate<JavaClass> room(String name) {
    return resideInAnyPackage("org.paretopath." + name + "..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"network", "formats.internal", "app", "app.serve"})
  void thePackagesOfARoomFormNoCycle(String room) {
    slices()
        .matching("org.paretopath." + room + ".(*)..")
        .should()
        .beFreeOfCycles()
        .check(ABOVE_THE_CORE);
  }

  @Test
  void noModuleUsesTheInternalsOfAnother() {
    noClasses().should().dependOnClassesThat(room("internal")).check(ABOVE_THE_CORE);
    noClasses()
        .that(room("app"))
        .should()
        .dependOnClassesThat(room("network").or(room("formats.internal")))
        .check(ABOVE_THE_CORE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dimacs", "graphml", "tntp", "osm", "geopackage", "shapefile"})
  void onlyTheFrontOfTheFormatsKnowsAReader(String format) {
    String reader = "org.paretopath.formats.internal." + format + "..";
    noClasses()
        .that()
        .resideOutsideOfPackages(reader, "org.paretopath.formats")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(reader)
        .check(ABOVE_THE_CORE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"network", "formats/internal"})
  void noReaderSpellsAFlag(String room) throws IOException {
    try (Stream<Path> files =
        Files.walk(Path.of("../paretopath-formats/src/main/java/org/paretopath", room))) {
      List<Path> sources = files.filter(Files::isRegularFile).toList();
      assertThat(sources)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(Files.readAllLines(file))
                      .as("%s", file)
                      .noneMatch(line -> line.matches("[^/]*\"[^\"]*--[a-z].*")));
    }
  }
}
