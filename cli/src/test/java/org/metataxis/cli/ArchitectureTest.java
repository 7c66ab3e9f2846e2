package org.metataxis.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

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
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the shape of the whole project, which the command line's class path contains. */
class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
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

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .withOptionalLayers(true)
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy("org.metataxis.core..")
        .layer("parser")
        .definedBy("org.metataxis.parser..")
        .layer("models")
        .definedBy("org.metataxis.models..")
        .layer("typesystem")
        .definedBy("org.metataxis.type..")
        .layer("uima")
        .definedBy("org.metataxis.uima..")
        .layer("syntax")
        .definedBy("org.metataxis.syntax..")
        .layer("formats")
        .definedBy("org.metataxis.formats..")
        .layer("cli")
        .definedBy("org.metataxis.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("parser")
        .mayOnlyAccessLayers("core")
        .whereLayer("models")
        .mayOnlyAccessLayers("core")
        .whereLayer("typesystem")
        .mayOnlyAccessLayers("core")
        .whereLayer("uima")
        .mayOnlyAccessLayers("core", "models", "typesystem")
        .whereLayer("syntax")
        .mayOnlyAccessLayers("core", "parser", "typesystem")
        .whereLayer("formats")
        .mayOnlyAccessLayers("core", "typesystem")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PROJECT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.metataxis.(**)").should().beFreeOfCycles().check(PROJECT);
  }

  @Test
  void coreParserAndModelsKnowNothingOfUima() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.metataxis.core..", "org.metataxis.parser..", "org.metataxis.models..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(UIMA)
        .check(PROJECT);
  }

  @Test
  void onlyOnePackageKnowsOkapi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.metataxis.formats.okapi")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.sf.okapi..")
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
