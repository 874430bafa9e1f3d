package dev.graft.java.library;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.net.URI;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** One compiled class. Its bytes are kept while memory allows. */
public final class ClassFile extends SimpleJavaFileObject {
  private static final URI NOWHERE = URI.create("graft:/class");

  private final ClassRoot root;
  private final String binaryName;
  private final String entry;
  private volatile @Nullable SoftReference<byte[]> cached;
  private volatile @Nullable List<ParameterNames.Method> parameterNames;

  ClassFile(ClassRoot root, String binaryName, String entry) {
    super(NOWHERE, JavaFileObject.Kind.CLASS);
    this.root = root;
    this.binaryName = binaryName;
    this.entry = entry;
  }

  public ClassRoot root() {
    return root;
  }

  public String binaryName() {
    return binaryName;
  }

  public List<ParameterNames.Method> parameterNames() {
    List<ParameterNames.Method> known = parameterNames;
    if (known == null) {
      known = ParameterNames.of(this);
      parameterNames = known;
    }
    return known;
  }

  public byte[] bytes() throws IOException {
    SoftReference<byte[]> known = cached;
    byte[] bytes = known == null ? null : known.get();
    if (bytes == null) {
      bytes = root.read(entry);
      cached = new SoftReference<>(bytes);
    }
    return bytes;
  }

  @Override
  public InputStream openInputStream() throws IOException {
    return new ByteArrayInputStream(bytes());
  }

  @Override
  public String getName() {
    return root.origin() + "(" + entry + ")";
  }

  @Override
  public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
    return kind == JavaFileObject.Kind.CLASS && ("." + binaryName).endsWith("." + simpleName);
  }
}
