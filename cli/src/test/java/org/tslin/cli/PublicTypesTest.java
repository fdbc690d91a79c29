package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tslin.bispectrum.HinichTest;
import org.tslin.bispectrum.SubbaRaoTest;

/** A user must be able to name every type that the API hands out or that Java infers from it. */
class PublicTypesTest {
  @Test
  void theApiMentionsOnlyTypesThatUsersCanName() {
    List<Class<?>> api =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("-tests.jar"))
                .importPackages("org.tslin")
                .stream()
                .filter(type -> !type.getName().startsWith("org.tslin.cli."))
                .<Class<?>>map(JavaClass::reflect)
                .filter(PublicTypesTest::nameable)
                .toList();
    assertThat(api).contains(HinichTest.class);
    assertThat(api.stream().flatMap(type -> hidden(type).map(t -> type + " mentions " + t)))
        .isEmpty();
  }

  @Test
  void hiddenTypesAreFound() {
    assertThat(hidden(Leaky.class)).containsExactlyInAnyOrder(Base.class, Element.class);
  }

  @Test
  void bispectralTestsHaveAUsableCommonType() {
    for (var test : List.of(HinichTest.gaussianity(), SubbaRaoTest.gaussianity())) {
      assertThat(test.name()).endsWith("-gaussianity");
    }
  }

  static class Base {}

  static class Element {}

  abstract static class Leaky extends Base {
    protected abstract List<? extends Element[]> elements();
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean nameable(Class<?> type) {
    return visible(type.getModifiers())
        && !type.getName().startsWith("org.tslin.internal.")
        && (type.getEnclosingClass() == null || nameable(type.getEnclosingClass()));
  }

  private static Stream<Type> hidden(Class<?> type) {
    List<Type> mentioned = new ArrayList<>(List.of(type.getGenericInterfaces()));
    Stream.ofNullable(type.getGenericSuperclass()).forEach(mentioned::add);
    Collections.addAll(mentioned, type.getTypeParameters());
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> mentioned.addAll(signature(member)));
    Set<Type> all = new HashSet<>();
    mentioned.forEach(each -> collect(each, all));
    return all.stream().filter(each -> each instanceof Class<?> c && !nameable(c));
  }

  private static List<Type> signature(Member member) {
    if (member instanceof Field field) {
      return List.of(field.getGenericType());
    }
    Executable code = (Executable) member;
    List<Type> types = new ArrayList<>(List.of(code.getGenericParameterTypes()));
    Collections.addAll(types, code.getGenericExceptionTypes());
    if (code instanceof Method method) {
      types.add(method.getGenericReturnType());
    }
    return types;
  }

  /** Adds a type and those it is made of. The set ends the recursion of T extends Enum of T. */
  private static void collect(Type type, Set<Type> all) {
    if (type instanceof Class<?> array && array.isArray()) {
      collect(array.getComponentType(), all);
    } else if (all.add(type)) {
      List<Type> parts = new ArrayList<>();
      if (type instanceof ParameterizedType generic) {
        parts.add(generic.getRawType());
        Collections.addAll(parts, generic.getActualTypeArguments());
      } else if (type instanceof WildcardType wildcard) {
        Collections.addAll(parts, wildcard.getUpperBounds());
        Collections.addAll(parts, wildcard.getLowerBounds());
      } else if (type instanceof TypeVariable<?> variable) {
        Collections.addAll(parts, variable.getBounds());
      } else if (type instanceof GenericArrayType array) {
        parts.add(array.getGenericComponentType());
      }
      parts.forEach(part -> collect(part, all));
    }
  }
}
