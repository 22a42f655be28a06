// The runner of the Go clients, as check-client.ts describes it.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"reflect"
	"strings"

	"perpwire/ace"
	"perpwire/bhex"
	"perpwire/doex"
	"perpwire/edgexv1"
	"perpwire/edgexv2"
)

type call struct {
	Document, API, OperationID, BaseURL string
	Query                               map[string]json.RawMessage
	Keys                                []struct{ Scheme string }
	Body                                *struct {
		Schema string
		Value  json.RawMessage
	}
}

// The generated packages have the same shape but share no type.
var packages = map[string]struct{ configuration, newClient, contextKey, keys any }{
	"ace":      {ace.NewConfiguration(), ace.NewAPIClient, ace.ContextAPIKeys, map[string]ace.APIKey{}},
	"bhex":     {bhex.NewConfiguration(), bhex.NewAPIClient, bhex.ContextAPIKeys, map[string]bhex.APIKey{}},
	"doex":     {doex.NewConfiguration(), doex.NewAPIClient, doex.ContextAPIKeys, map[string]doex.APIKey{}},
	"edgex-v1": {edgexv1.NewConfiguration(), edgexv1.NewAPIClient, edgexv1.ContextAPIKeys, map[string]edgexv1.APIKey{}},
	"edgex-v2": {edgexv2.NewConfiguration(), edgexv2.NewAPIClient, edgexv2.ContextAPIKeys, map[string]edgexv2.APIKey{}},
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// convert makes a value of a generated type from anything with the same JSON.
func convert(value any, to reflect.Type) reflect.Value {
	pointer := reflect.New(to)
	return must(pointer, json.Unmarshal(must(json.Marshal(value)), pointer.Interface())).Elem()
}

func invoke(receiver reflect.Value, name string, argument func(reflect.Type) reflect.Value) reflect.Value {
	words := strings.Split(name, "_")
	for i, word := range words {
		words[i] = strings.ToUpper(word[:1]) + word[1:]
	}
	method := receiver.MethodByName(strings.Join(words, ""))
	if !method.IsValid() {
		method = receiver.MethodByName(strings.Join(words, "") + "_") // The name is a keyword.
	}
	return method.Call([]reflect.Value{argument(method.Type().In(0))})[0]
}

func send(c call) map[string]any {
	generated := packages[c.Document]
	configuration := reflect.ValueOf(generated.configuration)
	servers := configuration.Elem().FieldByName("Servers")
	servers.Set(convert([]map[string]string{{"URL": c.BaseURL}}, servers.Type()))
	client := reflect.ValueOf(generated.newClient).Call([]reflect.Value{configuration})[0]

	keys := map[string]map[string]string{}
	for _, key := range c.Keys {
		keys[key.Scheme] = map[string]string{"Key": "1"}
	}
	typedKeys := convert(keys, reflect.TypeOf(generated.keys)).Interface()
	ctx := reflect.ValueOf(context.WithValue(context.Background(), generated.contextKey, typedKeys))

	if c.Body != nil {
		c.Query[c.Body.Schema] = c.Body.Value
	}
	request := invoke(client.Elem().FieldByName(c.API+"API"), c.OperationID, func(reflect.Type) reflect.Value { return ctx })
	for name, value := range c.Query {
		request = invoke(request, name, func(to reflect.Type) reflect.Value { return convert(value, to) })
	}
	results := request.MethodByName("Execute").Call(nil)
	if !results[2].IsNil() {
		return map[string]any{"error": fmt.Sprint(results[2])}
	}
	return map[string]any{"reply": results[0].Interface()}
}

func main() {
	var calls []call
	for _, c := range *must(&calls, json.NewDecoder(os.Stdin).Decode(&calls)) {
		fmt.Printf("%s\n", must(json.Marshal(send(c))))
	}
}
