// Package signer signs requests for BHEX, ACE and DOEX, and requests and orders for edgeX V2. Copy this file.
package signer

import (
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"net/url"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/btcsuite/btcd/btcec"
	"github.com/shopspring/decimal"
	"golang.org/x/crypto/sha3"
)

// Keys sign a finished request in place.
type Keys interface {
	Sign(request *http.Request, now time.Time) error
}

// Client signs every request with the keys. It follows no redirect, which would send an order twice.
func Client(keys Keys) *http.Client {
	return &http.Client{
		Transport:     transport{keys},
		Timeout:       15 * time.Second,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}

type transport struct{ keys Keys }

func (t transport) RoundTrip(request *http.Request) (*http.Response, error) {
	signed := request.Clone(request.Context())
	if err := t.keys.Sign(signed, time.Now()); err != nil {
		return nil, err
	}
	return http.DefaultTransport.RoundTrip(signed)
}

// BrokerKeys are for BHEX, ACE or DOEX. Header is X-ACE-KEY on ACE, and X-BH-APIKEY on the others.
type BrokerKeys struct{ Header, APIKey, Secret string }

// Sign adds the API key, and timestamp and signature to the query.
func (k BrokerKeys) Sign(request *http.Request, now time.Time) error {
	if strings.Contains(request.URL.RawQuery, "signature") {
		return errors.New(`the venue cannot verify a query that holds the word "signature"`)
	}
	if hasBody(request) {
		return errors.New("put every parameter in the query, and send no body")
	}
	query := strings.TrimPrefix(fmt.Sprintf("%s&timestamp=%d", request.URL.RawQuery, now.UnixMilli()), "&")
	if _, err := parameters(query, request.URL.Fragment); err != nil {
		return err
	}
	request.URL.RawQuery = query + "&signature=" + hmacHex(k.Secret, query)
	request.Header.Set(k.Header, k.APIKey)
	return nil
}

// EdgexKeys are for the private calls of edgeX V2.
type EdgexKeys struct{ APIKey, Passphrase, Secret string }

// Sign adds the four headers. It reads a body through GetBody, which http.NewRequest sets for a buffer or a string.
func (k EdgexKeys) Sign(request *http.Request, now time.Time) error {
	payload, err := parameters(request.URL.RawQuery, request.URL.Fragment)
	if err != nil {
		return err
	}
	if request.Method == "" {
		request.Method = http.MethodGet
	}
	if isGet := request.Method == http.MethodGet; (isGet && hasBody(request)) || (!isGet && len(payload) > 0) {
		return errors.New("a signature covers the query of a GET or the body of a POST, and nothing else may be sent")
	}
	if hasBody(request) {
		if err := readBody(request, &payload); err != nil {
			return fmt.Errorf("reading the body to sign: %w", err)
		}
	}
	// The vendor's SDKs disagree on how an escaped comma is signed.
	request.URL.RawQuery = strings.NewReplacer("%2C", ",", "%2c", ",").Replace(request.URL.RawQuery)
	timestamp := strconv.FormatInt(now.UnixMilli(), 10)
	key := base64.StdEncoding.EncodeToString([]byte(k.Secret)) // Encoded once more, never decoded.
	request.Header.Set("X-edgeX-Api-Key", k.APIKey)
	request.Header.Set("X-edgeX-Passphrase", k.Passphrase)
	request.Header.Set("X-edgeX-Timestamp", timestamp)
	canonical := timestamp + request.Method + request.URL.EscapedPath() + flatten(payload)
	request.Header.Set("X-edgeX-Signature", hmacHex(key, canonical))
	return nil
}

// parameters is the query as a venue reads it. It fails where that would be less than the URL seems to say.
func parameters(query, fragment string) (map[string]any, error) {
	if fragment != "" {
		return nil, errors.New("what follows # is never sent; write it as %23")
	}
	// ParseQuery would leave out a pair with a semicolon, which is sent all the same.
	pairs, err := url.ParseQuery(strings.ReplaceAll(query, ";", "%3B"))
	if err != nil {
		return nil, err
	}
	found := map[string]any{}
	for name, values := range pairs {
		if len(values) > 1 {
			return nil, fmt.Errorf("the query has %s twice; send a list as one value, joined by commas", name)
		}
		if !utf8.ValidString(name + values[0]) {
			return nil, errors.New("the query has an escape that is not UTF-8")
		}
		found[name] = values[0]
	}
	return found, nil
}

func hasBody(request *http.Request) bool { return request.Body != nil && request.Body != http.NoBody }

func readBody(request *http.Request, into any) error {
	if request.GetBody == nil {
		return errors.New("it can be read only once")
	}
	body, err := request.GetBody()
	if err != nil {
		return err
	}
	defer body.Close()
	decoder := json.NewDecoder(body)
	decoder.UseNumber()
	return decoder.Decode(into)
}

func flatten(value any) string {
	var parts []string
	switch value := value.(type) {
	case nil:
	case []any:
		for _, element := range value {
			parts = append(parts, flatten(element))
		}
	case map[string]any:
		for name := range value {
			parts = append(parts, name)
		}
		sort.Strings(parts)
		for i, name := range parts {
			parts[i] = name + "=" + flatten(value[name])
		}
	default:
		return fmt.Sprint(value)
	}
	return strings.Join(parts, "&")
}

func hmacHex(key, text string) string {
	mac := hmac.New(sha256.New, []byte(key))
	mac.Write([]byte(text))
	return hex.EncodeToString(mac.Sum(nil))
}

// Metadata is what signing reads from the data of getMetadata. Fill it with json.Unmarshal.
type Metadata struct {
	Global       struct{ ChainID, NativeChainID, ContractAddress string }
	CoinList     []Coin
	ContractList []Contract
}

// Coin is an entry of the metadata's coinList.
type Coin struct{ CoinID, Resolution string }

// Contract is an entry of the metadata's contractList.
type Contract struct{ ContractID, QuoteCoinID, Resolution, DefaultTakerFeeRate, DefaultMakerFeeRate string }

// Order holds the signed terms. For a market type, give the worst Price that you accept here, and "0" in the request.
type Order struct{ AccountID, ContractID, Side, Size, Price, ClientOrderID, ExpireTime string }

// L2Fields are the six fields that authorise an order.
type L2Fields struct{ L2Nonce, L2Size, L2Value, L2LimitFee, L2ExpireTime, L2Signature string }

const (
	domainType = "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
	baseType   = "OrderBase(uint256 nonce,address signer,uint64 accountId,uint256 expirationTimestamp)"
	orderType  = "LimitOrderParams(OrderBase base,int256 amountSynthetic,int256 amountCollateral,uint256 amountFee," +
		"uint64 assetIdSynthetic,uint64 assetIdCollateral,bool isBuyingSynthetic,bytes32 parentOrderHash," +
		"uint256 subOrderIndex)" + baseType
	eightDays = 8 * 24 * 3_600_000
)

var (
	plainDecimal = regexp.MustCompile(`^-?[0-9]+(\.[0-9]+)?$`)
	plainWhole   = regexp.MustCompile(`^[0-9]+$`)
)

// SignEdgexOrder signs an order for edgeX V2. signerKey is the account's secp256k1 key, in hex.
func SignEdgexOrder(signerKey string, metadata Metadata, order Order) (L2Fields, error) {
	contract, coin, err := metadata.find(order.ContractID)
	if err != nil {
		return L2Fields{}, err
	}
	secret, err := hex.DecodeString(strings.TrimPrefix(signerKey, "0x"))
	if err != nil || len(secret) != 32 {
		return L2Fields{}, errors.New("the signer key must be 64 hex digits")
	}
	key, public := btcec.PrivKeyFromBytes(btcec.S256(), secret)
	address := new(big.Int).SetBytes(word(keccak(public.SerializeUncompressed()[1:]))[12:])

	var p parser
	isBuy := map[string]*big.Int{"BUY": big.NewInt(1), "SELL": big.NewInt(0)}[order.Side]
	p.require(isBuy != nil, "the side must be BUY or SELL")
	p.require(plainDecimal.MatchString(order.Size) && plainDecimal.MatchString(order.Price) &&
		plainWhole.MatchString(order.AccountID) && plainWhole.MatchString(order.ExpireTime),
		"the size, price, accountId and expireTime must be in plain digits")
	size := p.decimal(order.Size)
	value := size.Mul(p.decimal(order.Price))
	p.require(size.IsPositive() && value.IsPositive(), "the size and the price to sign must be positive")
	fee := value.Mul(decimal.Max(p.decimal(contract.DefaultTakerFeeRate), p.decimal(contract.DefaultMakerFeeRate))).Ceil()
	seed := sha256.Sum256([]byte(order.ClientOrderID))
	nonce := big.NewInt(int64(binary.BigEndian.Uint32(seed[:])))
	expiry := p.integer(order.ExpireTime, 62).Int64()
	chainID := metadata.Global.NativeChainID
	if chainID == "" {
		chainID = metadata.Global.ChainID
	}

	domain := hashStruct(domainType, keccak([]byte("EdgeX")), keccak([]byte("1")),
		p.integer(chainID, 256), p.integer(metadata.Global.ContractAddress, 160))
	members := []*big.Int{
		hashStruct(baseType, nonce, address, p.integer(order.AccountID, 64), big.NewInt(expiry/1000)),
		p.whole(size, contract.Resolution), p.whole(value, coin.Resolution), p.whole(fee, coin.Resolution),
		p.integer(contract.ContractID, 64), p.integer(coin.CoinID, 64), isBuy, new(big.Int), new(big.Int),
	}
	if p.err != nil {
		return L2Fields{}, p.err
	}
	digest := keccak([]byte{0x19, 0x01}, word(domain), word(hashStruct(orderType, members...)))
	vrs, err := btcec.SignCompact(btcec.S256(), key, word(digest), false)
	if err != nil {
		return L2Fields{}, err
	}
	return L2Fields{
		L2Nonce: nonce.String(), L2Size: size.String(), L2Value: value.String(), L2LimitFee: fee.String(),
		L2ExpireTime: strconv.FormatInt(expiry+eightDays, 10),
		L2Signature:  hex.EncodeToString(append(vrs[1:], vrs[0])),
	}, nil
}

func (m Metadata) find(contractID string) (Contract, Coin, error) {
	for _, contract := range m.ContractList {
		for _, coin := range m.CoinList {
			if contract.ContractID == contractID && coin.CoinID == contract.QuoteCoinID {
				return contract, coin, nil
			}
		}
	}
	return Contract{}, Coin{}, fmt.Errorf("the metadata has no contract %s with its coin", contractID)
}

// parser keeps its first error, so that a run of conversions is checked once.
type parser struct{ err error }

func (p *parser) require(ok bool, format string, arguments ...any) bool {
	if !ok && p.err == nil {
		p.err = fmt.Errorf(format, arguments...)
	}
	return ok
}

func (p *parser) decimal(text string) decimal.Decimal {
	value, err := decimal.NewFromString(text)
	p.require(err == nil, "%q is not a decimal", text)
	return value
}

// integer reads hex after 0x, and otherwise decimal digits.
func (p *parser) integer(text string, bits int) *big.Int {
	digits, base := text, 10
	if strings.HasPrefix(text, "0x") {
		digits, base = text[2:], 16
	}
	value, ok := new(big.Int).SetString(digits, base)
	if !p.require(ok && value.Sign() >= 0 && value.BitLen() <= bits, "%q is not a whole number of %d bits", text, bits) {
		return new(big.Int)
	}
	return value
}

func (p *parser) whole(amount decimal.Decimal, resolution string) *big.Int {
	scaled := amount.Mul(decimal.NewFromBigInt(p.integer(resolution, 255), 0))
	p.require(scaled.Equal(scaled.Floor()), "%s is finer than the resolution %s", amount, resolution)
	return p.integer(scaled.Floor().String(), 255)
}

func word(value *big.Int) []byte { return value.FillBytes(make([]byte, 32)) }

func keccak(parts ...[]byte) *big.Int {
	hash := sha3.NewLegacyKeccak256()
	hash.Write(bytes.Join(parts, nil))
	return new(big.Int).SetBytes(hash.Sum(nil))
}

func hashStruct(definition string, members ...*big.Int) *big.Int {
	words := [][]byte{word(keccak([]byte(definition)))}
	for _, member := range members {
		words = append(words, word(member))
	}
	return keccak(words...)
}
