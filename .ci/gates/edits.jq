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
