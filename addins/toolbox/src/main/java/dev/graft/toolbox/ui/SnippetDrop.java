package dev.graft.toolbox.ui;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import javax.swing.TransferHandler;

/** Makes a snippet of text that is dropped or pasted on the pad. */
@SuppressWarnings("serial")
final class SnippetDrop extends TransferHandler {
  private final ToolboxPad pad;

  SnippetDrop(ToolboxPad pad) {
    this.pad = pad;
  }

  @Override
  public boolean canImport(TransferSupport transfer) {
    if (!transfer.isDataFlavorSupported(DataFlavor.stringFlavor) || !pad.isForText()) {
      return false;
    }
    if (transfer.isDrop()) {
      if ((transfer.getSourceDropActions() & COPY) == 0) {
        return false;
      }
      transfer.setDropAction(COPY); // A move would take the text out of its file.
    }
    return true;
  }

  @Override
  public boolean importData(TransferSupport transfer) {
    try {
      return canImport(transfer)
          && pad.addSnippet(
              (String) transfer.getTransferable().getTransferData(DataFlavor.stringFlavor));
    } catch (UnsupportedFlavorException | IOException e) {
      return false;
    }
  }
}
