// Signs and places a limit order on ACE. docs/other-languages.md says how to run it on the sandbox.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"time"

	"perpwire/ace"
	"perpwire/examples/signer"
)

func main() {
	configuration := ace.NewConfiguration()
	configuration.Servers = ace.ServerConfigurations{{URL: os.Getenv("PERPWIRE_ACE_BASE_URL")}}
	configuration.HTTPClient = signer.Client(signer.BrokerKeys{
		Header: "X-ACE-KEY",
		APIKey: os.Getenv("PERPWIRE_ACE_API_KEY"),
		Secret: os.Getenv("PERPWIRE_ACE_SECRET"),
	})

	order, _, err := ace.NewAPIClient(configuration).OrdersAPI.PlaceOrderV2(context.Background()).
		Symbol("BTC-SWAP-USDT").
		Side(ace.BROKERORDERSIDE_BUY_OPEN).
		OrderType(ace.ORDERKIND_LIMIT).
		PriceType(ace.ACEPRICETYPE_INPUT).
		Quantity("10").
		Price("64000.5").
		IsPostOnly(false).
		IsReduceOnly(false).
		ClientOrderId(fmt.Sprint("example-", time.Now().UnixNano())).
		Execute()
	var refusal *ace.GenericOpenAPIError
	if errors.As(err, &refusal) {
		log.Fatalf("%v: %s", err, refusal.Body())
	} else if err != nil {
		log.Fatal(err)
	}
	fmt.Println("Placed order", order.OrderId)
}
