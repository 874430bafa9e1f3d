package dev.graft.core.runtime;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Loads and constructs the class that an element of a manifest names, or says why it cannot. */
final class Injector {
  private final RunningAddin addin;
  private final Location location;
  private final String owner;

  /** {@code owner} names the element in messages. */
  Injector(RunningAddin addin, Location location, String owner) {
    this.addin = addin;
    this.location = location;
    this.owner = owner;
  }

  <T> T create(String className, Class<T> type, Lookup context) {
    try {
      Class<?> loaded = addin.inContext(() -> Class.forName(className, false, addin.loader()));
      if (!type.isAssignableFrom(loaded)) {
        throw failure(className + " is not a " + type.getName(), null);
      }
      Constructor<?> constructor = constructorOf(loaded);
      Type[] parameters = constructor.getGenericParameterTypes();
      Object[] arguments = new Object[parameters.length];
      for (int i = 0; i < parameters.length; i++) {
        arguments[i] = argument(className, parameters[i], context);
      }
      constructor.trySetAccessible();
      return type.cast(addin.inContext(() -> constructor.newInstance(arguments)));
    } catch (DiagnosticException e) {
      throw e;
    } catch (ClassNotFoundException e) {
      throw failure(whyAbsent(className), e);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof DiagnosticException explained) {
        throw explained;
      }
      throw failure("the constructor of " + className + " threw " + e.getCause(), e.getCause());
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      String missing =
          String.valueOf(e.getMessage()).replace('/', '.').replaceFirst(" while loading.*", "");
      throw failure(
          className
              + " uses a class that is neither in the addin's jars nor exported by its dependencies: "
              + missing,
          e);
    } catch (UnsupportedClassVersionError e) {
      throw failure(
          className
              + " was compiled for a newer Java than this one, "
              + Runtime.version().feature(),
          e);
    } catch (ExceptionInInitializerError e) {
      throw failure("the static initializer of " + className + " threw " + e.getCause(), e);
    } catch (Exception | LinkageError e) {
      throw failure(className + " cannot be constructed: " + e, e);
    }
  }

  private String whyAbsent(String className) {
    if (!className.contains(".")) {
      return "the class " + className + " must be in a package";
    }
    for (Path jar : addin.imports.classPath()) {
      try {
        if (!Files.isDirectory(jar)) {
          new ZipFile(jar.toFile()).close();
        }
      } catch (IOException e) {
        return "the class "
            + className
            + " was not found, and "
            + jar
            + " is damaged: "
            + e.getMessage();
      }
    }
    return "the class " + className + " is not in the addin's jars";
  }

  private Constructor<?> constructorOf(Class<?> type) {
    Constructor<?>[] candidates =
        type.getConstructors().length > 0 ? type.getConstructors() : type.getDeclaredConstructors();
    if (Modifier.isAbstract(type.getModifiers())) {
      throw failure(type.getName() + " is abstract", null);
    }
    for (Constructor<?> candidate : candidates) {
      if (candidates.length == 1 || candidate.getParameterCount() == 0) {
        return candidate;
      }
    }
    throw failure(
        type.getName() + " must have one public constructor, or one without parameters", null);
  }

  private Object argument(String className, Type parameter, Lookup context) {
    Class<?> type = erasure(parameter);
    if (type == Lookup.class) {
      return context;
    }
    if (type == Optional.class && parameter instanceof ParameterizedType optional) {
      return Optional.ofNullable(context.lookup(erasure(optional.getActualTypeArguments()[0])));
    }
    Object found = context.lookup(type);
    if (found == null) {
      throw failure(
          className
              + " needs a "
              + type.getName()
              + ", which is neither a running service nor selected",
          null);
    }
    return found;
  }

  private Class<?> erasure(Type type) {
    if ((type instanceof ParameterizedType generic ? generic.getRawType() : type)
        instanceof Class<?> plain) {
      return plain;
    }
    throw failure("a constructor cannot ask for the type " + type, null);
  }

  private DiagnosticException failure(String why, @Nullable Throwable cause) {
    return new DiagnosticException(location, owner + ": " + why, cause);
  }
}
