// Follows the BTC book of edgeX V2, and prints its best prices whenever they change.
// docs/other-languages.md says how to run it on the sandbox.

import { parseUnits } from "ethers";
import WebSocket from "ws";
import type { EdgexBookLevel, EdgexDepthPush, PublicFrame } from "../target/edgex-v2-streams.js";
import { variable } from "./support.js";

const address = `${variable("PERPWIRE_EDGEX_V2_STREAM_URL")}/api/v1/public/ws`;
const channel = "depth.30000001.15";
const LONGEST_SILENCE = 30_000;

/** One side of the book. Prices are keyed by value, since "64000" and "64000.0" are one level. */
class Side {
  private readonly levels = new Map<bigint, EdgexBookLevel>();

  apply(changes: EdgexBookLevel[] = []) {
    for (const level of changes) {
      if (parseUnits(level.size) === 0n) {
        this.levels.delete(parseUnits(level.price));
      } else {
        this.levels.set(parseUnits(level.price), level);
      }
    }
  }

  lowestFirst(): EdgexBookLevel[] {
    return [...this.levels].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, level]) => level);
  }
}

class Book {
  private bids = new Side();
  private asks = new Side();
  private version: string | undefined;

  /** Returns false if a change was lost, after which the book is wrong. */
  apply({ content }: EdgexDepthPush): boolean {
    for (const depth of content.data) {
      if (content.dataType.toLowerCase() === "snapshot") {
        this.bids = new Side();
        this.asks = new Side();
      } else if (this.version === undefined || depth.startVersion !== this.version) {
        return false;
      }
      this.bids.apply(depth.bids);
      this.asks.apply(depth.asks);
      this.version = depth.endVersion;
    }
    return true;
  }

  top(): string {
    return `bid ${this.bids.lowestFirst().at(-1)?.price ?? "none"} ask ${this.asks.lowestFirst().at(0)?.price ?? "none"}`;
  }
}

const isDepth = (frame: PublicFrame): frame is EdgexDepthPush =>
  frame.type === "quote-event" && "content" in frame && frame.channel === channel;

/** Follows the book on one socket, and resolves to the reason why it can no longer be trusted. */
function follow(socket: WebSocket): Promise<string> {
  const send = (frame: PublicFrame) => socket.send(JSON.stringify(frame));
  const book = new Book();
  let shown = "";
  return new Promise((resolve) => {
    const stop = (reason: string) => {
      clearTimeout(silence);
      socket.removeAllListeners("message").terminate();
      resolve(reason);
    };
    // Only the book resets this: heartbeats can go on after its pushes have stopped.
    const silence = setTimeout(stop, LONGEST_SILENCE, "the book fell silent");
    const receive = (frame: PublicFrame) => {
      if (frame.type === "ping" && "time" in frame) {
        send({ type: "pong", time: frame.time });
      } else if (frame.type === "error") {
        stop(`the venue answered ${JSON.stringify(frame)}`);
      } else if (isDepth(frame)) {
        silence.refresh();
        if (!book.apply(frame)) {
          stop("a change was lost");
        } else if (book.top() !== shown) {
          shown = book.top();
          console.log(shown);
        }
      }
    };
    socket.on("open", () => send({ type: "subscribe", channel }));
    socket.on("close", () => stop("the socket closed"));
    socket.on("error", (error) => stop(error.message));
    socket.on("message", (text) => {
      try {
        receive(JSON.parse(text.toString()));
      } catch {
        stop("a frame could not be read");
      }
    });
  });
}

for (;;) {
  console.log(`stale: ${await follow(new WebSocket(address))}`);
  await new Promise((resume) => setTimeout(resume, 1000));
}
