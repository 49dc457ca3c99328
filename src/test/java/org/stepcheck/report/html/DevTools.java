package org.stepcheck.report.html;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A new tab, over the DevTools protocol, which unlike WebDriver needs nothing but the browser. */
final class DevTools implements WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final List<String> complaints = new ArrayList<>();
  private final WebSocket socket;
  private String session;
  private int lastId;
  private boolean loaded;

  DevTools(URI browser) {
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    socket = client.newWebSocketBuilder().buildAsync(browser, this).join();
    String target =
        send("Target.createTarget", Map.of("url", "about:blank")).path("targetId").asText();
    session =
        send("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .path("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log")) {
      send(domain + ".enable", Map.of());
    }
    send("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
  }

  void navigate(URI page) {
    loaded = false;
    send("Page.navigate", Map.of("url", page.toString()));
    if (!loaded) {
      await(message -> loaded);
    }
  }

  /** The browser may be gone before it answers. */
  void closeBrowser() {
    socket.sendText("{\"id\":0,\"method\":\"Browser.close\"}", true).join();
  }

  List<String> takeComplaints() {
    List<String> taken = List.copyOf(complaints);
    complaints.clear();
    return taken;
  }

  JsonNode send(String method, Map<String, ?> parameters) {
    int id = ++lastId;
    ObjectNode request = JSON.createObjectNode().put("id", id).put("method", method);
    request.set("params", JSON.valueToTree(parameters));
    if (session != null) {
      request.put("sessionId", session);
    }
    socket.sendText(request.toString(), true).join();
    JsonNode reply = await(message -> message.path("id").asInt() == id);
    if (reply.has("error")) {
      throw new AssertionError(request + ": " + reply);
    }
    return reply.path("result");
  }

  private JsonNode await(Predicate<JsonNode> wanted) {
    try {
      while (true) {
        String text = received.poll(2, TimeUnit.MINUTES);
        if (text == null) {
          throw new AssertionError("the browser does not answer; it said " + complaints);
        }
        JsonNode message = JSON.readTree(text);
        String event = message.path("method").asText();
        loaded |= event.equals("Page.loadEventFired");
        if (event.equals("Runtime.exceptionThrown")
            || message.at("/params/entry/level").asText().equals("error")) {
          complaints.add(text);
        }
        if (wanted.test(message)) {
          return message;
        }
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      received.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }
}
