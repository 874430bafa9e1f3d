package dev.graft.queryui.pictures;

import java.awt.Shape;
import java.util.function.Supplier;

/**
 * Something in a picture that can be pointed at.
 *
 * @param subject what it stands for; equal whenever the picture is laid out anew
 * @param select on a click, and on Space
 * @param open on a double click, and on Enter
 */
record Spot(Object subject, Shape shape, Supplier<String> text, Runnable select, Runnable open) {}
