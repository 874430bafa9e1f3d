package dev.graft.workbench.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.workbench.api.Output;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class OutputChannelTest {
  @Test
  void aFloodKeepsItsEndWithTheRightLooks() throws Exception {
    OutputChannel channel = new OutputChannel("test", new OutputService(Lookup.EMPTY));
    SwingUtilities.invokeAndWait(
        () -> {
          for (int i = 0; i < 300_000; i++) {
            channel.print(
                "line " + i + "\r\n", i % 2 == 0 ? Output.Style.NORMAL : Output.Style.ERROR);
            if (i % 70_000 == 0) {
              channel.flush();
            }
          }
          channel.print("x".repeat(OutputChannel.MAX_LINE + 1), Output.Style.MUTED);
          channel.flush();
        });
    String text = channel.document().getText(0, channel.document().getLength());
    assertThat(text.length())
        .isBetween(OutputChannel.KEPT_CHARACTERS - 100, OutputChannel.KEPT_CHARACTERS + 100);
    assertThat(text).startsWith("line ").endsWith("x\nx").doesNotContain("\r");
    assertThat(channel.lookAt(text.indexOf("line 299999")).style()).isEqualTo(Output.Style.ERROR);
    assertThat(channel.lookAt(text.indexOf("line 299998")).style()).isEqualTo(Output.Style.NORMAL);
  }
}
