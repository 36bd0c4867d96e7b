package org.exactsdp.cli;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What users' code and scripts can depend on, one fact to a line. Run on a release's jars, with the
 * names of the classes in its public packages, it prints that release's list.
 */
final class Promises {
  private Promises() {}

  public static void main(String[] classNames) throws ClassNotFoundException {
    of(List.of(classNames)).forEach(System.out::println);
  }

  static Set<String> of(List<String> classNames) throws ClassNotFoundException {
    Set<String> facts = new LinkedHashSet<>();
    for (String name : classNames) {
      Class<?> type = Class.forName(name);
      if (isPublic(type)) {
        facts.add("class " + name);
        ofClass(type)
            .map(fact -> fact.replaceAll("\\b([a-z]+\\.)+(?=[A-Z]\\w*)", ""))
            .sorted()
            .forEach(fact -> facts.add(shortName(type) + ": " + fact));
      }
    }
    Main.allCommands()
        .getSubcommands()
        .forEach(
            (name, command) ->
                ofCommand(command)
                    .sorted()
                    .forEach(fact -> facts.add("exactsdp " + name + " " + fact)));
    return facts;
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private static String shortName(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1);
  }

  private static Stream<String> ofClass(Class<?> type) {
    List<String> facts = new ArrayList<>();
    Stream.<Executable>concat(
            Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(member -> member.toGenericString().replaceAll("(public|final|synchronized) ", ""))
        .map(text -> text.replace(type.getName() + ".", ""))
        .filter(text -> !text.matches(".* (equals|hashCode|toString)\\(.*"))
        .forEach(facts::add);
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(facts::add);
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .forEach(parent -> facts.add("is a " + parent.getName()));
    // A new case would break an exhaustive switch, and a new abstract method an implementation.
    if (type.isSealed()) {
      facts.add(
          "permits only "
              + Stream.of(type.getPermittedSubclasses()).map(Class::getName).sorted().toList());
    } else if (type.isInterface()) {
      facts.add(
          "asks only for "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    return facts.stream();
  }

  private static Stream<String> ofCommand(CommandLine command) {
    List<String> facts = new ArrayList<>();
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        facts.add(
            flag
                + (option.arity().max() > 0 ? " VALUE" : "")
                + (option.required() ? "" : " is optional"));
        Class<?> kind = option.auxiliaryTypes()[0];
        for (Object choice : kind.isEnum() ? kind.getEnumConstants() : new Object[0]) {
          facts.add(flag + " " + ((Enum<?>) choice).name().toLowerCase(Locale.ROOT));
        }
      }
    }
    for (PositionalParamSpec parameter : command.getCommandSpec().positionalParameters()) {
      for (int k = 0; k < Math.min(2, parameter.arity().max()); k++) {
        facts.add("takes an argument at " + (parameter.index().min() + k));
      }
    }
    return facts.stream();
  }
}
