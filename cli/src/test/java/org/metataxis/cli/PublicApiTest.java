package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.base.Internal;

/**
 * The supported API is what {@code public-api.txt} lists. A line may be added there, but never
 * removed.
 */
class PublicApiTest {
  private static final List<Class<?>> PUBLIC =
      new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .withImportOption(location -> !location.contains("-tests.jar"))
              .importPackages("org.metataxis")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> isVisible(type.getModifiers()))
              .toList();

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isSupported(Class<?> type) {
    return isVisible(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && !type.getPackage().isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isSupported(type.getEnclosingClass()));
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> fields =
        Stream.of(type.getDeclaredFields())
            .filter(
                field ->
                    isVisible(field.getModifiers())
                        && !field.isAnnotationPresent(Internal.class)
                        && !field.getName().matches("_.*|type|typeIndexID"))
            .map(Field::toGenericString);
    Stream<String> calls =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(
                call ->
                    isVisible(call.getModifiers())
                        && !call.isSynthetic()
                        && !call.isAnnotationPresent(Internal.class))
            .filter(call -> !call.getName().matches("equals|hashCode|toString"))
            .map(Executable::toGenericString);
    return Stream.concat(fields, calls)
        .map(line -> type.getName() + ": " + line.replace(type.getName() + ".", ""));
  }

  private static List<String> supported() {
    return PUBLIC.stream()
        .filter(PublicApiTest::isSupported)
        .flatMap(PublicApiTest::signatures)
        .toList();
  }

  @Test
  void theSupportedApiIsTheListedOne() throws IOException {
    List<String> now =
        supported().stream()
            .map(
                line ->
                    line.replaceAll(
                        "(?<!^)\\b(?<!\\.)(?:[a-z0-9]+\\.)+(?=[A-Z])|public |final |synchronized ",
                        ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/public-api.txt"), now);

    assertThat(now)
        .as("the API, which is also in target/public-api.txt")
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
  }

  @Test
  void noSupportedSignatureNamesAnInternalType() {
    Set<String> internal =
        PUBLIC.stream()
            .filter(type -> !isSupported(type))
            .map(Class::getName)
            .collect(Collectors.toSet());

    assertThat(supported())
        .filteredOn(line -> Stream.of(line.split("[^\\w.$]+")).anyMatch(internal::contains))
        .isEmpty();
  }
}
