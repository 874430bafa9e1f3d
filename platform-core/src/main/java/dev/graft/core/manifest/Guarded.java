package dev.graft.core.manifest;

import dev.graft.core.api.XmlElement;
import java.util.List;

/** An element with the conditions that were written around it, outermost first. */
public record Guarded(XmlElement element, List<Guard> guards) {}
