package dev.graft.workbench.output;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Workbench;
import dev.graft.workbench.editors.FolderService;
import java.nio.channels.Channel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The channels, and which of them the pad shows. */
final class OutputService implements Output {
  private final Lookup services;
  private final Map<String, OutputChannel> channels = new LinkedHashMap<>();
  private final Listeners listeners = new Listeners();
  private @Nullable OutputChannel selected;

  OutputService(Lookup services) {
    this.services = services;
  }

  @Override
  public synchronized Channel channel(String title) {
    OutputChannel channel = channels.get(title);
    if (channel == null) {
      channel = new OutputChannel(title, this);
      channels.put(title, channel);
      SwingUtilities.invokeLater(this::changed);
    }
    return channel;
  }

  synchronized List<OutputChannel> channels() {
    return List.copyOf(channels.values());
  }

  Optional<OutputChannel> selected() {
    return Optional.ofNullable(selected).or(() -> channels().stream().findFirst());
  }

  void select(OutputChannel channel) {
    selected = channel;
    changed();
  }

  void show(OutputChannel channel) {
    select(channel);
    services.lookup(Workbench.class).showPad("Output", false);
  }

  String shorten(Location place) {
    return services.lookup(FolderService.class).shorten(place.file())
        + place.toString().substring(place.file().toString().length());
  }

  void changed() {
    listeners.fire();
  }

  Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }
}
