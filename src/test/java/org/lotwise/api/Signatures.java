package org.lotwise.api;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in the Java API, one fact a line, so that two builds can be compared as text. */
final class Signatures {
    private Signatures() {}

    /** The types below a folder of classes that are public and not marked as internal. */
    static List<Class<?>> promisedTypes(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class") && !name.contains("-"))
                    .sorted()
                    .<Class<?>>map(name -> load(name.substring(0, name.length() - ".class".length())))
                    .filter(Signatures::isPromised)
                    .toList();
        }
    }

    static List<String> of(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add("is " + kind(type));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            // A new abstract method breaks whoever implements the type, so all of them are one fact.
            facts.add("is extended by writing "
                    + Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Signatures::executable)
                            .distinct()
                            .sorted()
                            .toList());
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class) && !type.isEnum() && !parent.equals(Record.class))
                .forEach(parent -> facts.add("is a " + parent.getTypeName()));
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(Signatures::isOpen)
                .forEach(member -> facts.add(executable(member)));
        Arrays.stream(type.getDeclaredFields()).filter(Signatures::isOpen).forEach(field -> facts.add(field(field)));
        return facts.stream()
                .map(fact -> (type.getName() + " " + fact)
                        .replace("org.lotwise.", "")
                        .replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
                .sorted()
                .toList();
    }

    private static boolean isPromised(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (outer == null || isPromised(outer));
    }

    private static <M extends Member & AnnotatedElement> boolean isOpen(M member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && !member.isSynthetic()
                && !member.isAnnotationPresent(Internal.class);
    }

    private static String kind(Class<?> type) {
        if (type.isEnum() || type.isRecord() || type.isInterface()) {
            return type.isEnum() ? "enum" : type.isRecord() ? "record" : "interface";
        }
        return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
    }

    private static String executable(Executable member) {
        String head = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String thrown = member.getExceptionTypes().length == 0 ? "" : " throws " + names(member.getExceptionTypes());
        return modifiers(member) + head + "(" + names(member.getGenericParameterTypes()) + ")"
                + (member.isVarArgs() ? "..." : "") + thrown;
    }

    /** A constant is compiled into its callers, and an enum's position may be stored by them. */
    @SuppressWarnings("EnumOrdinal")
    private static String field(java.lang.reflect.Field field) {
        String name = modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName();
        try {
            if (field.isEnumConstant()) {
                return field.getName() + " at " + ((Enum<?>) field.get(null)).ordinal();
            }
            boolean constant = Modifier.isStatic(field.getModifiers())
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            return constant ? name + " = " + field.get(null) : name;
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    private static String modifiers(Member member) {
        boolean overridable = !Modifier.isFinal(member.getDeclaringClass().getModifiers());
        int shown = Modifier.PROTECTED | Modifier.STATIC | (overridable ? Modifier.FINAL : 0);
        return (Modifier.toString(member.getModifiers() & shown) + " ").stripLeading();
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Signatures.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
