package dev.perpwire.simulation;

/** The faults that a seed can switch on, in seven kinds. */
enum Trouble {
  LOST_REQUESTS(Kind.REQUESTS),
  LOST_REPLIES(Kind.REQUESTS),
  LATE_REQUESTS(Kind.REQUESTS),
  BROKEN_CONNECTIONS(Kind.REQUESTS),
  SLOW_NETWORK(Kind.REQUESTS),

  SILENCE(Kind.SPELLS),
  REFUSED_KEY(Kind.SPELLS),
  SERVER_ERRORS(Kind.SPELLS),
  GATEWAY_PAGES(Kind.SPELLS),
  BANS(Kind.SPELLS),
  /** One part of the API, or one contract, stays broken until the venue is healed. */
  LASTING_OUTAGE(Kind.SPELLS),

  LOST_FRAMES(Kind.STREAMS),
  SWAPPED_FRAMES(Kind.STREAMS),
  CONGESTION(Kind.STREAMS),
  CUT_SOCKETS(Kind.STREAMS),
  LAGGING_READS(Kind.STREAMS),
  /** The venue cuts a socket at its third subscription within a second. This is never healed. */
  SUBSCRIPTION_LIMIT(Kind.STREAMS),

  SKEWED_CLOCK(Kind.PROCESS),
  PAUSES(Kind.PROCESS),
  SUSPENSION(Kind.PROCESS),
  RESTARTS(Kind.PROCESS),

  PRICE_GAPS(Kind.MARKET),
  THIN_BOOKS(Kind.MARKET),
  HALTS(Kind.MARKET),
  NEW_CONTRACTS(Kind.MARKET),
  /** On edgeX, where a contract's name is not its id. */
  NEW_NAMES(Kind.MARKET),
  /** Somebody else cancels an order just as the bot replaces it. */
  RIVAL_CANCELS(Kind.MARKET),

  SMALL_BUDGET(Kind.SCARCITY),
  SHORT_WAITS(Kind.SCARCITY),
  MANY_POSITIONS(Kind.SCARCITY),
  BACKLOGS(Kind.SCARCITY),
  /** Fills are listed a few to a page, so that a catch-up takes many requests. */
  SHORT_PAGES(Kind.SCARCITY),
  /** A burst of orders is lost just before the way out. */
  MANY_DOUBTS(Kind.SCARCITY),

  OVERLAPPING_CALLS(Kind.RUDE_BOT),
  STALE_CALLS(Kind.RUDE_BOT),
  INVALID_CALLS(Kind.RUDE_BOT),
  GIVING_UP(Kind.RUDE_BOT);

  enum Kind {
    REQUESTS,
    SPELLS,
    STREAMS,
    PROCESS,
    MARKET,
    SCARCITY,
    RUDE_BOT
  }

  final Kind kind;

  Trouble(Kind kind) {
    this.kind = kind;
  }
}
