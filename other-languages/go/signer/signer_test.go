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

func load(t *testing.T, name string, into any) { read(t, "../../../spec/vectors/"+name+".json", into) }

type refusal struct {
	Method, Query, Body, Complaint string
	Changes                        json.RawMessage
}

func unsignable(t *testing.T) (cases struct{ Broker, Edgex, Order []refusal }) {
	read(t, "../../harness/unsignable.json", &cases)
	return cases
}

func expectComplaint(t *testing.T, complaint string, err error) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), complaint) {
		t.Errorf("expected %q, got %v", complaint, err)
	}
}

func read(t *testing.T, file string, into any) {
	text, err := os.ReadFile(file)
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

func TestARequestThatTheVenueWouldReadOtherwiseIsRefused(t *testing.T) {
	cases := unsignable(t)
	broker := append(cases.Broker, refusal{Method: "POST", Body: "quantity=1", Complaint: "no body"})
	for keys, refusals := range map[Keys][]refusal{BrokerKeys{}: broker, EdgexKeys{}: cases.Edgex} {
		for _, c := range refusals {
			request, err := http.NewRequest(c.Method, "/?"+c.Query, strings.NewReader(c.Body))
			if err != nil {
				t.Fatal(err)
			}
			expectComplaint(t, c.Complaint, keys.Sign(request, time.Now()))
		}
	}
}

func TestEdgexSignsWhatNetHTTPSends(t *testing.T) {
	terse := &http.Request{URL: &url.URL{Path: "/a b", RawQuery: "id=1;2%2c3"}, Header: http.Header{}}
	if err := (EdgexKeys{}).Sign(terse, time.UnixMilli(1)); err != nil {
		t.Fatal(err)
	}
	if terse.Header.Get("X-edgeX-Signature") != hmacHex("", "1GET/a%20bid=1;2,3") || terse.URL.RawQuery != "id=1;2,3" {
		t.Errorf("%s was signed as something else", terse.URL)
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
	key, cases := orderCases(t)
	for _, c := range append(unsignable(t).Order,
		refusal{Changes: []byte(`{"contractId": "7"}`), Complaint: "no contract 7"},
		refusal{Changes: []byte(`{"accountId": "18446744073709551616"}`), Complaint: "64 bits"},
	) {
		order := cases[0].Input
		if err := json.Unmarshal(c.Changes, &order); err != nil {
			t.Fatal(err)
		}
		_, err := SignEdgexOrder(key, cases[0].Metadata, order)
		expectComplaint(t, c.Complaint, err)
	}
	_, err := SignEdgexOrder("not a key", cases[0].Metadata, cases[0].Input)
	expectComplaint(t, "64 hex digits", err)
}
