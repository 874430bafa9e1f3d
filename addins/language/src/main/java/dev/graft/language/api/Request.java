package dev.graft.language.api;

import dev.graft.core.api.Progress;

/** A question about a document. {@code progress} tells when nobody wants the answer any more. */
public record Request(Document document, Workspace workspace, Progress progress) {}
