package dev.graft.query.lang;

import static dev.graft.query.lang.Sort.ASSEMBLY;
import static dev.graft.query.lang.Sort.BOOLEAN;
import static dev.graft.query.lang.Sort.ELEMENT;
import static dev.graft.query.lang.Sort.ELEMENTS;
import static dev.graft.query.lang.Sort.FIELD;
import static dev.graft.query.lang.Sort.FIELDS;
import static dev.graft.query.lang.Sort.METHOD;
import static dev.graft.query.lang.Sort.METHODS;
import static dev.graft.query.lang.Sort.NUMBER;
import static dev.graft.query.lang.Sort.PACKAGE;
import static dev.graft.query.lang.Sort.PACKAGES;
import static dev.graft.query.lang.Sort.TEXT;
import static dev.graft.query.lang.Sort.TEXTS;
import static dev.graft.query.lang.Sort.TYPE;
import static dev.graft.query.lang.Sort.TYPES;

import dev.graft.core.api.Location;
import dev.graft.query.model.Changes;
import dev.graft.query.model.CodeElement;
import dev.graft.query.model.CodeField;
import dev.graft.query.model.CodeMethod;
import dev.graft.query.model.CodeType;
import dev.graft.query.model.Container;
import dev.graft.query.model.Declared;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The properties of each sort of element, with their definitions. The manual lists them too. */
final class Vocabulary {
  /** Collects the properties of the elements of one class. */
  private static final class Table<E extends CodeElement> {
    private final Class<E> type;
    private final List<Property> into;
    private Need need = Need.NOTHING;

    Table(Class<E> type, List<Property> into) {
      this.type = type;
      this.into = into;
    }

    void add(String name, Sort sort, Property.Getter<E> getter, String description) {
      into.add(
          new Property(name, sort, need, description, element -> getter.of(type.cast(element))));
    }
  }

  private final Map<Sort, List<Property>> bySort = new EnumMap<>(Sort.class);

  /** Made on first use, as most queries ask about one or two sorts. */
  List<Property> of(Sort sort) {
    return bySort.computeIfAbsent(sort, Vocabulary::list);
  }

  private static List<Property> list(Sort sort) {
    List<Property> all = new ArrayList<>();
    elements(new Table<>(CodeElement.class, all), sort);
    if (sort == TYPE || sort == METHOD || sort == FIELD) {
      declarations(new Table<>(Declared.class, all), sort);
    }
    if (sort != FIELD && sort != ELEMENT) {
      code(new Table<>(CodeElement.class, all), sort);
    }
    switch (sort) {
      case ASSEMBLY, PACKAGE -> containers(new Table<>(Container.class, all), sort);
      case TYPE -> {
        kinds(new Table<>(CodeType.class, all));
        types(new Table<>(CodeType.class, all));
      }
      case METHOD -> methods(new Table<>(CodeMethod.class, all));
      case FIELD -> fields(new Table<>(CodeField.class, all));
      default -> {}
    }
    return all;
  }

  private static void elements(Table<CodeElement> table, Sort self) {
    table.add(
        "name",
        TEXT,
        CodeElement::name,
        "Its simple name; a package's is its full name. Constructors are `<init>`.");
    table.add(
        "fullName", TEXT, CodeElement::fullName, "Such as `shop.Cart.Line.add(shop.Item, int)`.");
    table.add(
        "kind",
        TEXT,
        e -> e.kind().name().toLowerCase(Locale.ROOT),
        "`assembly`, `package`, `type`, `method` or `field`.");
    table.add("assembly", ASSEMBLY, CodeElement::assembly, "The assembly that it lies in.");
    table.add(
        "isThirdParty",
        BOOLEAN,
        CodeElement::isThirdParty,
        "Whether it is outside the application.");
    table.add(
        "isGenerated",
        BOOLEAN,
        CodeElement::isGenerated,
        "Whether a tool or the compiler wrote it.");
    table.add(
        "isTest",
        BOOLEAN,
        e -> e.assembly().isTest(),
        "Whether it lies in test sources, or in a `-tests.jar`.");
    table.need = Need.BASELINE;
    table.add(
        "isAdded",
        BOOLEAN,
        e -> e.counterpart() == null && !isOld(e),
        "Whether the baseline lacks it.");
    table.add(
        "isRemoved",
        BOOLEAN,
        e -> e.counterpart() == null && isOld(e),
        "Whether it is in the baseline alone.");
    table.add(
        "isChanged",
        BOOLEAN,
        Changes::isChanged,
        "Whether it is in both, and its declaration, its code or a part differs. Moving or reformatting is no change.");
    table.add(
        "older",
        self,
        e -> isOld(e) ? e : e.counterpart(),
        "Its version in the baseline, or null.");
    table.add(
        "newer", self, e -> isOld(e) ? e.counterpart() : e, "Its version in this build, or null.");
  }

  private static boolean isOld(CodeElement element) {
    return element.assembly().model().isBaseline();
  }

  private static void declarations(Table<Declared> table, Sort self) {
    table.add("package", PACKAGE, e -> e.type().owner(), "The package that it lies in.");
    if (self != TYPE) {
      table.add("declaringType", TYPE, Declared::type, "The type that declares it.");
    }
    table.add(
        "file",
        TEXT,
        e -> e.type().sourcePath(),
        "Its source below a source folder, such as `shop/Cart.java`.");
    table.add(
        "line",
        NUMBER,
        e -> known(e.location().map(Location::line).orElseGet(e::firstLine)),
        "The line of its name. Without the source, its first line of code, or null.");
    table.add(
        "visibility", TEXT, Declared::visibility, "`public`, `protected`, `package` or `private`.");
    table.add("isPublic", BOOLEAN, e -> e.has(Opcodes.ACC_PUBLIC), "By its own modifier.");
    table.add("isProtected", BOOLEAN, e -> e.has(Opcodes.ACC_PROTECTED), "By its own modifier.");
    table.add("isPrivate", BOOLEAN, e -> e.has(Opcodes.ACC_PRIVATE), "By its own modifier.");
    table.add("isStatic", BOOLEAN, Declared::isStatic, "By its modifier, written or implied.");
    table.add("isFinal", BOOLEAN, Declared::isFinal, "By its modifier, written or implied.");
    table.add(
        "isAbstract",
        BOOLEAN,
        Declared::isAbstract,
        "By its modifier, written or implied. Interfaces are.");
    table.add(
        "isDeprecated",
        BOOLEAN,
        e -> e.has(Opcodes.ACC_DEPRECATED),
        "By annotation or by Javadoc.");
    table.add(
        "isPublicApi",
        BOOLEAN,
        Declared::isPublicApi,
        "Whether any package can reach it: it and the types around it are public, or protected in a type that is not final. Tests never are.");
    table.add("annotations", TYPES, Declared::annotations, "Those of class and runtime retention.");
    table.add(
        "typesUsed",
        TYPES,
        Declared::typesUsed,
        "The types in its signature, annotations and code. A type's are all that its class file names, but for itself.");
    table.add(
        "users",
        ELEMENTS,
        Declared::users,
        "The methods, fields and types that name it themselves.");
    table.need = Need.BASELINE;
    table.add(
        "apiBreak",
        TEXT,
        Changes::apiBreak,
        "For an element of the baseline, why code compiled against it no longer links, such as `removed` or `now final`; else null.");
  }

  private static @Nullable Integer known(int line) {
    return line > 0 ? line : null;
  }

  private static void code(Table<CodeElement> table, Sort self) {
    Sort list = Objects.requireNonNull(self.list());
    table.add(
        "linesOfCode",
        NUMBER,
        CodeElement::linesOfCode,
        "The source lines that have instructions. Comments, blank lines and most declarations have none. 0 without line numbers.");
    table.add(
        "instructions",
        NUMBER,
        CodeElement::instructions,
        "The bytecode instructions, with those of lambdas.");
    table.add(
        "complexity",
        NUMBER,
        CodeElement::complexity,
        "Cyclomatic: for a method with code, 1, plus 1 for each condition and each further way out of a switch, in its lambdas too. For the others, the sum over their methods.");
    table.add(
        "tangle",
        list,
        e -> e.assembly().model().tangles(e.kind()).tangleOf(e),
        "Those of its kind that it leads to and that lead back to it, itself included, by name. Empty if it lies on no cycle.");
    table.add(
        "cycle",
        list,
        e -> e.assembly().model().tangles(e.kind()).cycleThrough(e),
        "A shortest way through its tangle from it back to it.");
    table.need = Need.COVERAGE;
    table.add(
        "coverage",
        NUMBER,
        e -> e.coverage() == null ? null : e.coverage().percent(),
        "The percentage of its instructions that the tests ran; null if the report lacks it.");
    table.add(
        "branchCoverage",
        NUMBER,
        e -> e.coverage() == null ? null : e.coverage().branchPercent(),
        "The same for branches; null if it has none.");
  }

  private static void containers(Table<Container> table, Sort self) {
    Sort list = Objects.requireNonNull(self.list());
    if (self == ASSEMBLY) {
      table.add("packages", PACKAGES, Container::parts, "Its packages.");
    }
    table.add("types", TYPES, Container::types, "Its types, nested ones too.");
    table.add(
        "methods",
        METHODS,
        e -> e.types().stream().flatMap(type -> type.methods().stream()).toList(),
        "The methods of its types.");
    table.add(
        "fields",
        FIELDS,
        e -> e.types().stream().flatMap(type -> type.fields().stream()).toList(),
        "The fields of its types.");
    table.add(
        self == ASSEMBLY ? "assembliesUsed" : "packagesUsed",
        list,
        Container::dependencies,
        "The others whose types its types use.");
    table.add(
        self == ASSEMBLY ? "assembliesUsingMe" : "packagesUsingMe",
        list,
        Container::dependents,
        "The others whose types use its types.");
    table.add(
        "afferentCoupling",
        NUMBER,
        Container::afferentCoupling,
        "Ca: the application's types outside it that use types in it. Tests count only for tests.");
    table.add(
        "efferentCoupling",
        NUMBER,
        Container::efferentCoupling,
        "Ce: the application's types outside it that types in it use.");
    table.add("instability", NUMBER, Container::instability, "Ce / (Ca + Ce); null if both are 0.");
    table.add(
        "abstractness",
        NUMBER,
        Container::abstractness,
        "The share of interfaces and abstract classes among its named types.");
    table.add(
        "distance",
        NUMBER,
        Container::distance,
        "From the main sequence: the absolute value of abstractness + instability - 1.");
    table.add(
        "cohesion",
        NUMBER,
        Container::cohesion,
        "Relational: (R + 1) / N, for N types and R uses of one of them by another.");
  }

  private static void kinds(Table<CodeType> table) {
    table.add("binaryName", TEXT, CodeType::binaryName, "Such as `java.util.Map$Entry`.");
    table.add(
        "isClass",
        BOOLEAN,
        e -> !e.has(Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM | Opcodes.ACC_RECORD),
        "Whether it is no interface, enum or record.");
    table.add("isInterface", BOOLEAN, CodeType::isInterface, "Annotations are too.");
    table.add("isEnum", BOOLEAN, e -> e.has(Opcodes.ACC_ENUM), "The bodies of constants are too.");
    table.add("isRecord", BOOLEAN, e -> e.has(Opcodes.ACC_RECORD), "Whether it is a record.");
    table.add(
        "isAnnotation",
        BOOLEAN,
        e -> e.has(Opcodes.ACC_ANNOTATION),
        "Whether it is an annotation.");
    table.add("isSealed", BOOLEAN, CodeType::isSealed, "Whether it lists its subtypes.");
    table.add("isAnonymous", BOOLEAN, CodeType::isAnonymous, "Its name is then like `Cart$1`.");
    table.add(
        "isLocal", BOOLEAN, CodeType::isLocal, "Whether it is declared, with a name, in a method.");
    table.add(
        "isExtensible",
        BOOLEAN,
        Changes::isExtensible,
        "Whether it is neither final nor sealed, and an interface or has a public or protected constructor.");
    table.add(
        "isImmutable",
        BOOLEAN,
        CodeType::isImmutable,
        "Whether it is no interface and all its instance fields, inherited ones too, are immutable. What they refer to may still change.");
    table.add(
        "isUsed",
        BOOLEAN,
        CodeType::isUsed,
        "Whether code outside it names it, a member or a nested type.");
    table.add(
        "isHierarchyKnown",
        BOOLEAN,
        CodeType::isHierarchyKnown,
        "Whether it and all its supertypes were found.");
  }

  private static void types(Table<CodeType> table) {
    table.add("outer", TYPE, CodeType::outer, "The type around it, or null.");
    table.add("nestedTypes", TYPES, CodeType::nested, "Those directly in it, anonymous ones too.");
    table.add("baseClass", TYPE, CodeType::base, "Null for interfaces and `Object`.");
    table.add("interfaces", TYPES, CodeType::interfaces, "Those that it names itself.");
    table.add(
        "supertypes",
        TYPES,
        CodeType::supertypes,
        "All that it extends or implements, however indirectly.");
    table.add(
        "subtypes",
        TYPES,
        CodeType::subtypes,
        "All that extend or implement it, however indirectly.");
    table.add(
        "methods",
        METHODS,
        CodeType::methods,
        "Those that it declares, with constructors and the static initializer.");
    table.add("fields", FIELDS, CodeType::fields, "Those that it declares.");
    table.add(
        "typesUsingMe",
        TYPES,
        CodeType::typesUsingMe,
        "Those that have it among their `typesUsed`.");
    table.add(
        "depthOfInheritance",
        NUMBER,
        CodeType::depthOfInheritance,
        "Its base classes, `Object` included; 0 for an interface.");
    table.add(
        "children",
        NUMBER,
        e -> e.children().size(),
        "The types that extend or implement it directly.");
    table.add(
        "instanceSize",
        NUMBER,
        CodeType::instanceSize,
        "The bytes of one object: 12, plus its fields and the inherited ones at 4 a reference, rounded up to 8.");
    table.add(
        "afferentCoupling",
        NUMBER,
        e -> e.coupled(e.typesUsingMe()),
        "The application's types that use it. Tests count only for tests.");
    table.add(
        "efferentCoupling",
        NUMBER,
        e -> e.coupled(e.typesUsed()),
        "The application's types that it uses.");
    table.add(
        "cohesion",
        NUMBER,
        CodeType::cohesion,
        "Of all pairs of one of its instance methods with code and one of its instance fields, the share in which the method uses the field; null without a pair. LCOM is 1 minus this.");
  }

  private static void methods(Table<CodeMethod> table) {
    table.add("descriptor", TEXT, CodeMethod::descriptor, "As in the class file, such as `(I)V`.");
    table.add("parameters", NUMBER, CodeMethod::parameters, "How many the source declares.");
    table.add(
        "parameterTypes",
        TEXTS,
        e -> e.parameterTypes(true),
        "Full names without generics, as in the class file.");
    table.add("returnType", TEXT, CodeMethod::typeName, "Such as `void` or `java.lang.String[]`.");
    table.add(
        "isConstructor",
        BOOLEAN,
        CodeMethod::isConstructor,
        "Its code includes the initializers of fields.");
    table.add(
        "isStaticInitializer", BOOLEAN, CodeMethod::isStaticInitializer, "Its name is `<clinit>`.");
    table.add("isMain", BOOLEAN, CodeMethod::isMain, "Whether the JVM could start there.");
    table.add("isNative", BOOLEAN, e -> e.has(Opcodes.ACC_NATIVE), "By its modifier.");
    table.add("isSynchronized", BOOLEAN, e -> e.has(Opcodes.ACC_SYNCHRONIZED), "By its modifier.");
    table.add(
        "bodyComplexity",
        NUMBER,
        CodeMethod::bodyComplexity,
        "Its complexity without that of its lambdas, as JaCoCo counts it.");
    table.add("lambdas", NUMBER, CodeMethod::lambdaCount, "How many it holds.");
    table.add(
        "callers",
        METHODS,
        CodeMethod::callers,
        "Those that call it or refer to it. A call belongs to the method that it links to, not to its overriders.");
    table.add(
        "methodsCalled", METHODS, CodeMethod::dependencies, "Those that it calls or refers to.");
    table.add(
        "fieldsRead",
        FIELDS,
        CodeMethod::reads,
        "With the constants of enums that it switches on.");
    table.add("fieldsAssigned", FIELDS, CodeMethod::assigns, "Those that it writes.");
    table.add("typesCreated", TYPES, CodeMethod::creates, "By `new` or `::new`.");
    table.add("typesCaught", TYPES, CodeMethod::catches, "Those in its `catch` clauses.");
    table.add("exceptions", TYPES, CodeMethod::exceptions, "Those in its `throws` clause.");
    table.add(
        "overrides",
        METHODS,
        CodeMethod::overrides,
        "The methods of supertypes that it overrides or implements.");
    table.add(
        "overriders",
        METHODS,
        CodeMethod::overriders,
        "The methods that override or implement it.");
    table.add(
        "afferentCoupling",
        NUMBER,
        e -> e.coupled(e.callers()),
        "The application's other methods that call it. Tests count only for tests.");
    table.add(
        "efferentCoupling",
        NUMBER,
        e -> e.coupled(e.dependencies()),
        "The application's other methods that it calls.");
  }

  private static void fields(Table<CodeField> table) {
    table.add("type", TYPE, CodeField::fieldType, "Null for primitives and arrays.");
    table.add("typeName", TEXT, CodeField::typeName, "Such as `int` or `java.lang.String[]`.");
    table.add(
        "isConstant",
        BOOLEAN,
        CodeField::isConstant,
        "Whether compilers copy its value to its users, so that they cannot be seen.");
    table.add(
        "isEnumConstant",
        BOOLEAN,
        e -> e.has(Opcodes.ACC_ENUM),
        "Whether it is one of an enum's constants.");
    table.add("isVolatile", BOOLEAN, e -> e.has(Opcodes.ACC_VOLATILE), "By its modifier.");
    table.add("isTransient", BOOLEAN, e -> e.has(Opcodes.ACC_TRANSIENT), "By its modifier.");
    table.add(
        "isImmutable",
        BOOLEAN,
        CodeField::isImmutable,
        "Whether it is final, or else no public API and assigned only by its type's constructors or static initializer.");
    table.add("readers", METHODS, CodeField::readers, "Those that read it.");
    table.add("writers", METHODS, CodeField::writers, "Those that assign it.");
  }
}
