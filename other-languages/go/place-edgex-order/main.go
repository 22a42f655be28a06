// Signs and places a limit order on edgeX V2. docs/other-languages.md says how to run it on the sandbox.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"net/http"
	"os"
	"time"

	"perpwire/edgexv2"
	"perpwire/examples/signer"
)

func variable(name string) string { return os.Getenv("PERPWIRE_EDGEX_V2_" + name) }

func newClient(sender *http.Client) *edgexv2.APIClient {
	configuration := edgexv2.NewConfiguration()
	configuration.Servers = edgexv2.ServerConfigurations{{URL: variable("BASE_URL")}}
	configuration.HTTPClient = sender
	return edgexv2.NewAPIClient(configuration)
}

func check(err error) {
	var refusal *edgexv2.GenericOpenAPIError
	if errors.As(err, &refusal) {
		log.Fatalf("%v: %s", err, refusal.Body())
	} else if err != nil {
		log.Fatal(err)
	}
}

// A failure can come with HTTP 200, so the code of each reply decides.
func checkReply(reply interface{ GetCode() string }, err error) {
	check(err)
	if reply.GetCode() != "SUCCESS" {
		log.Fatalf("edgeX answered %s.", reply.GetCode())
	}
}

func readMetadata() (metadata signer.Metadata) {
	reply, _, err := newClient(&http.Client{Timeout: 15 * time.Second}).MarketAPI.GetMetadata(context.Background()).Execute()
	checkReply(reply, err)
	text, err := json.Marshal(reply.Data)
	check(err)
	check(json.Unmarshal(text, &metadata))
	return metadata
}

func main() {
	order := signer.Order{
		AccountID:     variable("ACCOUNT_ID"),
		ContractID:    "30000001",
		Side:          "BUY",
		Size:          "0.01",
		Price:         "64000.5",
		ClientOrderID: fmt.Sprint("example-", time.Now().UnixNano()),
		ExpireTime:    fmt.Sprint(time.Now().AddDate(0, 0, 22).UnixMilli()),
	}
	l2, err := signer.SignEdgexOrder(variable("PRIVATE_KEY"), readMetadata(), order)
	check(err)

	keys := signer.EdgexKeys{APIKey: variable("API_KEY"), Passphrase: variable("PASSPHRASE"), Secret: variable("SECRET")}
	reply, _, err := newClient(signer.Client(keys)).OrdersAPI.PlaceOrder(context.Background()).
		PlaceOrderBody(edgexv2.PlaceOrderBody{
			AccountId:     order.AccountID,
			ContractId:    order.ContractID,
			Side:          edgexv2.EdgexSide(order.Side),
			Type:          edgexv2.EDGEXORDERTYPE_LIMIT,
			TimeInForce:   edgexv2.EDGEXTIMEINFORCE_GOOD_TIL_CANCEL,
			Size:          order.Size,
			Price:         order.Price,
			ClientOrderId: order.ClientOrderID,
			ExpireTime:    order.ExpireTime,
			L2Nonce:       l2.L2Nonce,
			L2Size:        l2.L2Size,
			L2Value:       l2.L2Value,
			L2LimitFee:    l2.L2LimitFee,
			L2ExpireTime:  l2.L2ExpireTime,
			L2Signature:   l2.L2Signature,
		}).
		Execute()
	checkReply(reply, err)
	fmt.Println("Placed order", reply.GetData().OrderId)
}
