package signer

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
)

func load(t *testing.T, name string, into any) {
	text, err := os.ReadFile("../../../spec/vectors/" + name + ".json")
	if err == nil {
		err = json.Unmarshal(text, into)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func signed(t *testing.T, keys Keys, method, address string, body io.Reader, millis int64) *http.Request {
	request, err := http.NewRequest(method, address, body)
	if err == nil {
		err = keys.Sign(request, time.UnixMilli(millis))
	}
	if err != nil {
		t.Fatal(err)
	}
	return request
}

func TestBrokerRequests(t *testing.T) {
	var vectors struct {
		Cases []struct {
			Name, Secret, Query, SignedQuery string
			Timestamp                        int64 `json:",string"`
		}
	}
	load(t, "broker-auth", &vectors)
	for _, c := range vectors.Cases {
		request := signed(t, BrokerKeys{"X-ACE-KEY", "key", c.Secret}, "GET", "/?"+c.Query, nil, c.Timestamp)
		if request.URL.RawQuery != c.SignedQuery {
			t.Errorf("%s: got %s", c.Name, request.URL.RawQuery)
		}
	}
}

func TestAQueryThatTheVenueCouldNotVerifyIsRefused(t *testing.T) {
	request := &http.Request{URL: &url.URL{RawQuery: "clientOrderId=signature-1"}}
	if (BrokerKeys{}).Sign(request, time.Now()) == nil {
		t.Error("it was signed")
	}
}

func TestEdgexRequests(t *testing.T) {
	var vectors struct {
		Cases []struct {
			Name, Method, Path string
			Credentials        EdgexKeys
			Query, Headers     map[string]string
			Body               *json.RawMessage
			Timestamp          int64 `json:",string"`
		}
	}
	load(t, "edgex-v2-auth", &vectors)
	for _, c := range vectors.Cases {
		query := url.Values{}
		for name, value := range c.Query {
			query.Set(name, value)
		}
		var body io.Reader
		if c.Body != nil {
			body = bytes.NewReader(*c.Body)
		}
		request := signed(t, c.Credentials, c.Method, c.Path+"?"+query.Encode(), body, c.Timestamp)
		for name, expected := range c.Headers {
			if request.Header.Get(name) != expected {
				t.Errorf("%s: %s is %s", c.Name, name, request.Header.Get(name))
			}
		}
		if strings.Contains(request.URL.RawQuery, "%2C") {
			t.Errorf("%s: a comma is still escaped", c.Name)
		}
	}
}

type orderCase struct {
	Metadata
	Name           string
	Contract       Contract
	CollateralCoin Coin
	Input          Order
	Expected       struct {
		L2Fields
		SignedPrice string
	}
}

func orderCases(t *testing.T) (key string, cases []orderCase) {
	var vectors struct {
		SignerPrivateKey string
		Cases            []orderCase
	}
	load(t, "edgex-v2-order", &vectors)
	for _, c := range vectors.Cases {
		c.CoinList, c.ContractList = []Coin{c.CollateralCoin}, []Contract{c.Contract}
		c.Input.Price = c.Expected.SignedPrice
		cases = append(cases, c)
	}
	return vectors.SignerPrivateKey, cases
}

func TestEdgexOrders(t *testing.T) {
	key, cases := orderCases(t)
	for _, c := range cases {
		expected := c.Expected.L2Fields
		expected.L2Size = decimal.RequireFromString(expected.L2Size).String()
		expected.L2Value = decimal.RequireFromString(expected.L2Value).String()
		if fields, err := SignEdgexOrder(key, c.Metadata, c.Input); err != nil || fields != expected {
			t.Errorf("%s: got %v, %v", c.Name, fields, err)
		}
	}
}

func TestAnOrderThatCannotBeSignedExactlyIsRefused(t *testing.T) {
	goodKey, cases := orderCases(t)
	for complaint, spoil := range map[string]func(*Order, *string){
		"finer than":    func(o *Order, _ *string) { o.Price = "64000.0001" },
		"positive":      func(o *Order, _ *string) { o.Price = "0" },
		"not a decimal": func(o *Order, _ *string) { o.Size = "" },
		"BUY or SELL":   func(o *Order, _ *string) { o.Side = "buy" },
		"no contract 7": func(o *Order, _ *string) { o.ContractID = "7" },
		"64 bits":       func(o *Order, _ *string) { o.AccountID = "18446744073709551616" },
		"64 hex digits": func(_ *Order, key *string) { *key = "not a key" },
	} {
		order, key := cases[0].Input, goodKey
		spoil(&order, &key)
		if _, err := SignEdgexOrder(key, cases[0].Metadata, order); err == nil || !strings.Contains(err.Error(), complaint) {
			t.Errorf("expected %q, got %v", complaint, err)
		}
	}
}
