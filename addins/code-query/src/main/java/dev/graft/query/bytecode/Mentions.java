package dev.graft.query.bytecode;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Collects the classes that one declaration mentions, in its annotations too, and hashes it. */
final class Mentions {
  private final Symbols symbols;
  private final Declaration declaration;
  private final Set<String> types = new LinkedHashSet<>();

  Mentions(Symbols symbols, Declaration declaration) {
    this.symbols = symbols;
    this.declaration = declaration;
  }

  void add(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      types.add(names.get(i));
    }
  }

  /** A descriptor or a generic signature that is a part of the declaration. */
  void signature(@Nullable String signature) {
    if (signature != null) {
      add(symbols.typesIn(signature));
      hash(Symbols.fingerprint(signature));
    }
  }

  void type(String internalName) {
    add(symbols.typesOf(internalName));
    hash(Symbols.fingerprint(internalName));
  }

  void hash(long value) {
    declaration.fingerprint = Symbols.mix(declaration.fingerprint, value);
  }

  void constant(Object value) {
    if (value instanceof Type type) {
      signature(type.getDescriptor());
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        constant(Array.get(value, i));
      }
    } else {
      String text = value.toString();
      for (int i = 0; i < text.length(); i++) {
        hash(text.charAt(i));
      }
    }
  }

  /** An annotation on the declaration itself. */
  AnnotationVisitor annotation(String descriptor) {
    List<String> all = new ArrayList<>(declaration.annotations);
    all.addAll(symbols.typesIn(descriptor));
    declaration.annotations = List.copyOf(all);
    return values(descriptor);
  }

  /** Any other annotation, or with null a default value. */
  AnnotationVisitor values(@Nullable String descriptor) {
    signature(descriptor);
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(@Nullable String name, Object value) {
        constant(value);
      }

      @Override
      public void visitEnum(@Nullable String name, String type, String value) {
        signature(type);
        constant(value);
      }

      @Override
      public AnnotationVisitor visitAnnotation(@Nullable String name, String type) {
        return values(type);
      }

      @Override
      public AnnotationVisitor visitArray(@Nullable String name) {
        return this;
      }
    };
  }

  void end() {
    hash(declaration.access);
    declaration.types = List.copyOf(types);
  }
}
