package org.paretopath;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direction of dependencies within the core. */
class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.paretopath");

  private static final DescribedPredicate<JavaClass> STATUS =
      JavaClass.Predicates.equivalentTo(Status.class);

  @ParameterizedTest(name = "{0} knows nothing of {1}")
  @CsvSource({
    "graph,            search analysis internal",
    "search,           analysis internal.index",
    "analysis,         internal.index",
    "internal.network, search analysis internal.index internal.engine",
    "internal.engine,  search analysis internal.trip",
    "internal.trip,    search analysis internal.index",
    "internal.index,   search analysis",
  })
  void dependenciesPointDown(String layer, String above) {
    String[] forbidden =
        Arrays.stream(above.split(" ")).map(ArchitectureTest::subtree).toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(subtree(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(CORE);
  }

  @Test
  void eachPackageOfTheEngineKnowsOnlyThoseBeforeIt() {
    List<String> layers =
        Stream.of(
                ".support",
                ".dominance",
                ".searchgraph",
                ".bounds",
                ".heuristic",
                ".grid",
                ".elimination",
                ".approximate",
                ".exact",
                ".sectors",
                "")
            .map(name -> "org.paretopath.internal.engine" + name)
            .toList();
    for (int i = 1; i < layers.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(layers.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(layers.get(i))
          .check(CORE);
    }
  }

  /** {@link Status} is the one name for how a search ends, and itself depends on nothing. */
  @Test
  void nothingDependsOnTheFacade() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.paretopath")
        .should()
        .dependOnClassesThat(resideInAPackage("org.paretopath").and(STATUS.negate()))
        .check(CORE);
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.paretopath.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), STATUS)
        .check(CORE);
  }

  @Test
  void theCoreNeedsOnlyTheJdk() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.paretopath..", "java..", "org.jspecify.annotations")
        .check(CORE);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    var internal = resideInAPackage("..internal..");
    assertThat(
            CORE.stream()
                .filter(internal.negate().and(ArchitectureTest::isVisible))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(internal)))
        .isEmpty();
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static String subtree(String name) {
    return "org.paretopath." + name + "..";
  }
}
