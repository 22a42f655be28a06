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
def renamed_operation: operation("listTrades"; .operationId = "getTrades");
def retagged_operation: operation("listTrades"; .tags = ["orders"]);
def renamed_method: operation("listTrades"; .["x-method"] = "trades");
def unpaged_operation: operation("listFills"; del(.["x-paging"]));
def newly_signed_operation: operation("listTrades"; .security = [{apiKey: []}]);
def newly_signed_identity: operation("getDepth"; .security -= [{}]);
def reordered_parameters: operation("listTrades"; .parameters |= reverse);
def lowered_maximum: operation("listTrades"; (.parameters[] | select(.name == "limit") | .schema.maximum) = 10);
def raised_minimum: operation("listTrades"; (.parameters[] | select(.name == "limit") | .schema.minimum) = 10);
def renamed_schema: tojson | gsub("TokenChain"; "Chain") | fromjson;
def renamed_accessor: schema("TokenChain"; .properties.allowDeposit["x-name"] = "takesDeposits");
def renamed_constant: schema("ListingStatus"; .["x-enum-varnames"][0] = "LISTED");
def decimal_as_text: schema("DailyTicker"; del(.properties.lastPrice.format));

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
