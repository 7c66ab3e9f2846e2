package org.metataxis.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.metataxis.cli.Main;

/** Holds the shape of the whole project, which this module has on its class path. */
class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          // The command's jar names its own copies of the others.
          .withImportOption(location -> !location.contains("/target/lib/"))
          .importPackages("org.metataxis");

  private static final String[] UIMA = {"org.apache.uima..", "org.dkpro..", "de.tudarmstadt.."};

  /** Engines in one JVM share a loaded model, and this class is where they find it. */
  private static final String SHARED_MODEL_CACHE = "org.metataxis.uima.LoadedModels";

  private static final DescribedPredicate<JavaField> STATIC_STATE =
      describe(
          "are static and written by hand, outside the shared-model cache",
          field ->
              field.getModifiers().contains(JavaModifier.STATIC)
                  && !field.getModifiers().contains(JavaModifier.SYNTHETIC)
                  && !field.getOwner().getName().equals(SHARED_MODEL_CACHE));

  /**
   * Each module, and those that its source may use. Maven holds the same between the first five.
   */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("base", ""),
          Map.entry("chassis", "base"),
          Map.entry("language", "base"),
          Map.entry("files", "base language"),
          Map.entry("core", "base chassis language files"),
          Map.entry("models", "base chassis"),
          Map.entry("parser", "base chassis language files core"),
          Map.entry("flags", "base files core"),
          Map.entry("typesystem", "base language files core"),
          Map.entry("uima", "base language files core typesystem"),
          Map.entry("syntax", "base language files core parser typesystem"),
          Map.entry("formats", "base language files typesystem"),
          Map.entry("server", "base language files core formats"),
          Map.entry(
              "cli",
              "base chassis language files core parser flags typesystem uima syntax formats server"));

  private static final Pattern MODULE =
      Pattern.compile("(\\w+)/target/(?!.*/target/)|metataxis-(\\w+)-[^/]*\\.jar");

  /** Released packages are all named after the core, so a class's module shows only in its file. */
  private static String moduleOf(JavaClass type) {
    Matcher place = MODULE.matcher(type.getSource().orElseThrow().getUri().toString());
    assertThat(place.find()).as("the module of %s", type).isTrue();
    return place.group(1) != null ? place.group(1) : place.group(2);
  }

  @Test
  void modulesDependOneWay() {
    for (JavaClass type : PROJECT) {
      String module = moduleOf(type);
      List<String> allowed = List.of((module + " " + MAY_USE.get(module)).split(" "));
      assertThat(type.getDirectDependenciesFromSelf())
          .as("what %s of the module %s uses", type.getName(), module)
          .filteredOn(use -> PROJECT.contain(use.getTargetClass().getName()))
          .allMatch(use -> allowed.contains(moduleOf(use.getTargetClass())));
    }
  }

  @Test
  void noPackageIsDividedBetweenModules() {
    assertThat(
            PROJECT.stream()
                .collect(
                    Collectors.groupingBy(
                        JavaClass::getPackageName,
                        Collectors.mapping(ArchitectureTest::moduleOf, Collectors.toSet()))))
        .allSatisfy((name, modules) -> assertThat(modules).as(name).hasSize(1));
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.metataxis.(**)").should().beFreeOfCycles().check(PROJECT);
  }

  @Test
  void theEngineKnowsNothingOfUima() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.metataxis.base..",
            "org.metataxis.chassis..",
            "org.metataxis.language..",
            "org.metataxis.files..",
            "org.metataxis.core..",
            "org.metataxis.parser..",
            "org.metataxis.server..",
            "org.metataxis.models..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(UIMA)
        .check(PROJECT);
  }

  @Test
  void onlyTheFormatsOfProseKnowCommonMark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.metataxis.formats.markdown", "org.metataxis.formats.prose")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.commonmark..")
        .check(PROJECT);
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that(STATIC_STATE).should().beFinal().check(PROJECT);
  }

  @Test
  void noStaticFieldIsAMutableHolder() {
    noFields()
        .that(STATIC_STATE)
        .should()
        .haveRawType(describe("a mutable holder", ArchitectureTest::isMutableHolder))
        .check(PROJECT);
  }

  @Test
  void noStaticInitializerKeepsAMutableCollection() {
    noFields()
        .that(STATIC_STATE)
        .and()
        .haveRawType(assignableTo(Collection.class).or(assignableTo(Map.class)))
        .should()
        .beDeclaredInClassesThat(
            describe(
                "create a mutable collection statically", ArchitectureTest::createsMutableHolder))
        .check(PROJECT);
  }

  @Test
  void onlyMainEndsTheProcess() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName(Main.class.getName())
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(PROJECT);
  }

  @Test
  void nothingUsesJavaSerialization() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class)
        .check(PROJECT);
  }

  private static boolean createsMutableHolder(JavaClass type) {
    return type.getStaticInitializer().stream()
        .flatMap(initializer -> initializer.getConstructorCallsFromSelf().stream())
        .anyMatch(call -> isMutableHolder(call.getTargetOwner()));
  }

  /**
   * {@code List.of} and its kin are known by their interfaces; a mutable collection has a class.
   */
  private static boolean isMutableHolder(JavaClass type) {
    boolean collection = type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class);
    return (collection && !type.isInterface())
        || type.getPackageName().startsWith("java.util.concurrent")
        || type.isAssignableTo(ThreadLocal.class)
        || type.isAssignableTo(Appendable.class)
        || type.isAssignableTo(Random.class);
  }
}
