# Changes to a bundled document, for the gates' self-test.

def schema($name; change): if .components.schemas[$name] then .components.schemas[$name] |= change else . end;
def operation($id; change): (.paths[][] | select(.operationId == $id)) |= change;
def parameter($required): {name: "addedParameter", in: "query", required: $required, description: "New.", schema: {type: "string"}};
def with_value: .enum += ["added"] | .["x-enum-varnames"] += ["ADDED"] | .["x-enum-descriptions"] += ["New."];

def additions:
  schema("TokenChain"; .properties.addedField = {type: "string", description: "New."})
  | schema("EdgexOrder"; .properties.addedField = {type: "string", description: "New."})
  | operation("listTrades"; .parameters += [parameter(false)])
  | schema("FundingState"; with_value)   # in requests
  | schema("ListingStatus"; with_value); # in replies

def removed_operation: del(.paths["/openapi/v1/ping"]);
def removed_field: schema("TokenChain"; del(.properties.allowDeposit));
def changed_type: schema("TokenChain"; .properties.allowDeposit = {type: "string", description: "Changed."});
def newly_required_parameter: operation("listTrades"; .parameters[].required = true);
def added_required_parameter: operation("listTrades"; .parameters += [parameter(true)]);
def removed_parameter: operation("listTrades"; .parameters |= map(select(.name != "limit")));
def removed_request_enum_value: schema("KlineInterval"; .enum -= ["3m"]);
def removed_enveloped_field: schema("EdgexOrder"; del(.properties.price));
def newly_required_body_field: schema("CancelAllOrdersBody"; .required = (.properties | keys));

# The same for an AsyncAPI document.

def stream_additions:
  schema("StreamTrade"; .properties.addedField = {type: "string"})
  | schema("EdgexSubscription"; .properties.addedField = {type: "string"})
  | schema("EdgexAccountEventType"; with_value)
  | .operations.added = first(.operations[]);

def removed_stream_operation: del(.operations.receiveIndex);
def removed_message: .operations.receiveReply.messages |= .[:1];
def moved_channel: .channels.marketV2.address = "/moved";
def removed_event: .channels.user.messages.events.payload.items.oneOf |= .[1:];
def removed_pushed_field: schema("OrderEvent"; del(.properties.L));
def retyped_pushed_field: schema("StreamTrade"; .properties.t.type = "string");
def unpromised_pushed_field: schema("StreamDepth"; .required -= ["b"]);
def removed_stream_enum_value: schema("SubscriptionEvent"; .enum -= ["cancel"]);
def newly_required_sent_field: schema("Subscription"; .required += ["cid"]);
def newly_required_header: .channels.user.bindings.ws.headers.required = ["X-Added"];
