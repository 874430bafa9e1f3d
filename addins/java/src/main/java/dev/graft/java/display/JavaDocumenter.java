package dev.graft.java.display;

import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.complete.Probe;
import dev.graft.java.navigate.Declarations;
import dev.graft.java.navigate.Javadocs;
import dev.graft.java.navigate.Navigation;
import dev.graft.java.symbol.Calls;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeText;
import dev.graft.language.api.Documentation;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import java.security.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;

/** Javadoc for the name under the mouse, and the parameters of the call at the caret. */
public record JavaDocumenter(Analyses analyses, Declarations declarations) implements Documenter {
  @Override
  public Optional<Documentation> describe(Request request, int offset) {
    if (request.document().text().length() > Analyses.MAX_LENGTH) {
      return Optional.empty();
    }
    return analyses.ask(
        request,
        source ->
            Mentions.at(source, offset)
                .map(
                    mention ->
                        new Javadocs(source, declarations)
                            .of(Navigation.meantBy(source, mention))));
  }

  @Override
  public Optional<Call> callAt(Request request, int offset) {
    Probe probe = Probe.inCall(request.document(), offset).orElse(null);
    if (probe == null) {
      return Optional.empty();
    }
    return analyses.working(
        () -> {
          Source source =
              probe.analyse(analyses.projects().around(request), request.progress()).orElse(null);
          if (source == null) {
            return Optional.empty();
          }
          Probe.Bracket bracket = probe.call();
          int open = probe.analysed(bracket.offset());
          TreePath path = source.covering(new Span(open, open + 1));
          List<Members.Member> overloads = Calls.overloads(source, path);
          List<Signature> signatures = new ArrayList<>();
          for (Members.Member overload : overloads) {
            signatures.add(
                new Signature(
                    Symbols.nameOf(overload.element()),
                    TypeText.parameters(
                        source,
                        (ExecutableElement) overload.element(),
                        (ExecutableType) overload.type())));
          }
          return overloads.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new Call(
                      bracket.offset(),
                      signatures,
                      overloads.indexOf(
                          Calls.likeliest(source, path, overloads, bracket.commas()).get(0)),
                      bracket.commas()));
        });
  }
}
