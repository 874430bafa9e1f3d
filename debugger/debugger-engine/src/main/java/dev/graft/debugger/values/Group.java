package dev.graft.debugger.values;

import dev.graft.debugger.api.Variable;
import dev.graft.debugger.jdi.Jdi;
import java.util.List;
import java.util.function.Supplier;

/** A row that only holds others, such as a range of elements. */
public record Group(String name, Supplier<List<Variable>> content, Viewpoint from)
    implements Variable {
  @Override
  public String type() {
    return "";
  }

  @Override
  public String text() {
    return "";
  }

  @Override
  public String describe() {
    return "";
  }

  @Override
  public boolean hasChildren() {
    return true;
  }

  @Override
  public List<Variable> children() {
    return from.guarded(content::get);
  }

  @Override
  public boolean isSettable() {
    return false;
  }

  @Override
  public void set(String expression) {
    throw Jdi.fault("this cannot be assigned");
  }
}
