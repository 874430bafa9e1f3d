package dev.graft.java.compiler;

import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Visits every tree with its path, also within what the parser did not understand. */
public abstract class Walker {
  /** Visits all that is at or below a path. */
  public static void forEach(TreePath start, Consumer<TreePath> each) {
    new Walker() {
      @Override
      protected boolean enter(TreePath path) {
        each.accept(path);
        return true;
      }
    }.walk(start);
  }

  /** The trees directly below one. */
  public static List<Tree> children(Tree parent) {
    List<Tree> children = new ArrayList<>();
    parent.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
            if (child != null) {
              children.add(child);
            }
            return null;
          }

          @Override
          public @Nullable Void visitErroneous(ErroneousTree tree, @Nullable Void unused) {
            return scan(tree.getErrorTrees(), null);
          }
        },
        null);
    return children;
  }

  /** Tells whether the children of this tree are to be visited too. */
  protected abstract boolean enter(TreePath path);

  /** Parents come before their children. It needs no stack, however long an expression is. */
  public final void walk(TreePath start) {
    Deque<TreePath> open = new ArrayDeque<>();
    open.push(start);
    while (!open.isEmpty()) {
      TreePath path = open.pop();
      if (enter(path)) {
        List<Tree> children = children(path.getLeaf());
        for (int i = children.size() - 1; i >= 0; i--) {
          open.push(new TreePath(path, children.get(i)));
        }
      }
    }
  }
}
