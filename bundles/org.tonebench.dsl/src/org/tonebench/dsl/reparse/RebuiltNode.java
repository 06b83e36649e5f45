package org.tonebench.dsl.reparse;

import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.nodemodel.BidiIterable;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.AbstractNode;
import org.eclipse.xtext.nodemodel.impl.CompositeNodeWithSemanticElement;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.tonebench.model.resolve.TextMemo;

/**
 * A shape at its place in one version of a text. Only the nodes on the way to a model element are
 * made at once. The others are made when they are first looked at, which for most is never.
 */
@NonNullByDefault({})
final class RebuiltNode extends CompositeNodeWithSemanticElement implements TextMemo {
  /** Its methods that join nodes keep no state. */
  private static final NodeModelBuilder BUILDER = new NodeModelBuilder();

  private final NodeShape shape;
  private final int offset;

  /** The children that lead to elements, as a chain, until all children are made. */
  private RebuiltNode firstEarly;

  private RebuiltNode nextEarly;
  private boolean filling;
  private volatile boolean filled;
  private volatile boolean changed;

  private RebuiltNode(NodeShape shape, int offset, EObject[] elements) {
    this.shape = shape;
    this.offset = offset;
    basicSetGrammarElement(shape.grammarElement);
    basicSetLookAhead(shape.lookAhead);
    int end = offset + shape.length;
    for (int at = shape.holdsElement ? shape.children.size() - 1 : -1; at >= 0; at--) {
      NodeShape child = shape.children.get(at);
      end -= child.length;
      if (child.holdsElement) {
        var early = new RebuiltNode(child, end, elements);
        early.basicSetParent(this);
        early.nextEarly = firstEarly;
        firstEarly = early;
      }
    }
    if (shape.element != NodeShape.NO_ELEMENT) {
      elements[shape.element].eAdapters().add(this);
    }
  }

  /** Adds a node after a parent's other children, and ties it to its declaration's elements. */
  static void append(ICompositeNode parent, NodeShape shape, int offset, EObject[] elements) {
    if (shape.leaf) {
      BUILDER.newLeafNode(offset, shape.length, shape.grammarElement, shape.hidden, null, parent);
    } else {
      BUILDER.addChild(parent, new RebuiltNode(shape, offset, elements));
    }
  }

  @Override
  public <T> T once(@NonNull Class<T> kind, @NonNull Supplier<T> work) {
    return shape.once(kind, work);
  }

  @Override
  public boolean standsAlone() {
    return !shape.refers && !changed;
  }

  @Override
  public void notifyChanged(Notification change) {
    if (!change.isTouch()) {
      changed = true;
    }
  }

  @Override
  public int getTotalOffset() {
    return offset;
  }

  @Override
  public int getTotalLength() {
    return shape.length;
  }

  @Override
  public boolean hasChildren() {
    return !shape.children.isEmpty();
  }

  @Override
  public INode getFirstChild() {
    return basicGetFirstChild();
  }

  @Override
  public BidiIterable<AbstractNode> basicGetChildren() {
    fill();
    return super.basicGetChildren();
  }

  @Override
  protected AbstractNode basicGetFirstChild() {
    fill();
    return super.basicGetFirstChild();
  }

  @Override
  protected AbstractNode basicGetLastChild() {
    fill();
    return super.basicGetLastChild();
  }

  @Override
  protected AbstractNode basicGetNextSibling() {
    fillParent();
    return super.basicGetNextSibling();
  }

  @Override
  protected AbstractNode basicGetPreviousSibling() {
    fillParent();
    return super.basicGetPreviousSibling();
  }

  @Override
  protected boolean basicHasSiblings() {
    fillParent();
    return super.basicHasSiblings();
  }

  private void fillParent() {
    if (basicGetParent() instanceof RebuiltNode parent) {
      parent.fill();
    }
  }

  /** Views read the tree on several threads. The builder calls back here while it joins nodes. */
  private void fill() {
    if (!filled) {
      synchronized (this) {
        if (!filling) {
          filling = true;
          makeChildren();
          filled = true;
        }
      }
    }
  }

  private void makeChildren() {
    int start = offset;
    for (NodeShape child : shape.children) {
      if (child.holdsElement) {
        BUILDER.addChild(this, firstEarly);
        firstEarly = firstEarly.nextEarly;
      } else {
        append(this, child, start, null);
      }
      start += child.length;
    }
  }
}
