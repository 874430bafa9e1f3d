package dev.graft.java.compiler;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Lets the compiler go on without a processor that throws. */
final class GuardedProcessor implements Processor {
  private final Processor processor;
  private final BiConsumer<String, Throwable> failed;
  private boolean broken;

  GuardedProcessor(Processor processor, BiConsumer<String, Throwable> failed) {
    this.processor = processor;
    this.failed = failed;
  }

  private <T> T guarded(Supplier<T> call, T fallback) {
    try {
      return broken ? fallback : call.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      broken = true;
      failed.accept(processor.getClass().getName(), e);
      return fallback;
    }
  }

  @Override
  public void init(ProcessingEnvironment environment) {
    guarded(
        () -> {
          processor.init(environment);
          return true;
        },
        false);
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // the claim is that of the processor inside
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return guarded(() -> processor.process(annotations, round), false);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return guarded(processor::getSupportedOptions, Set.of());
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return guarded(processor::getSupportedAnnotationTypes, Set.of());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latest();
  }

  @Override
  public Iterable<? extends Completion> getCompletions(
      Element element, AnnotationMirror annotation, ExecutableElement member, String typed) {
    return List.of();
  }
}
