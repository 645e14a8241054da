// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Every ratio is in parts per million: 100 is one basis point.
uint256 constant PPM = 1e6;

// The largest amount or price that the vault accepts from a report or a feed. No product of two can overflow.
uint256 constant MAX_FIGURE = 1e18;

/// @notice Why shares cannot be priced, or Open if they can. New reasons go last, so that the numbers stand.
enum Status {
    Open,
    Paused,
    UnderReview,
    AwaitingReport,
    StaleReport,
    StalePrice,
    SequencerDown,
    Unhedged,
    Insolvent,
    PriceMoved,
    ThinMargin,
    Stopped,
    FeedsApart,
    WindingDown
}

/// @notice How margin travels to the account.
enum Route {
    Cctp,
    Bridge2
}

/// @notice What is fixed at deployment.
struct Terms {
    address usdc;
    address token;
    // Chainlink USD feeds for the token and for the perp's asset. They may be the same.
    address tokenFeed;
    address perpFeed;
    // Zero where the chain has none.
    address sequencerFeed;
    // The Hyperliquid account: the only place that margin can go.
    address account;
    // Circle's TokenMessengerV2 here and its forwarder on HyperEVM. Both zero turn CCTP off.
    address messenger;
    address forwarder;
}

/// @notice Who may act.
struct Roles {
    address owner;
    address keeper;
    address guardian;
}

/// @notice What the owner may tune. Amounts are in USDC's units, ages in seconds.
struct Limits {
    uint64 depositCap;
    uint64 maxTransferFee;
    uint32 maxReportAge;
    uint32 maxTokenFeedAge;
    uint32 maxPerpFeedAge;
    uint32 sequencerGrace;
    // What one swap may lose against the feed, as a share of its size.
    uint32 purchaseLossPpm;
    uint32 saleLossPpm;
    // What a day's swaps may lose, and a day's reports may move, as a share of assets.
    uint32 dailyPurchaseLossPpm;
    uint32 dailySaleLossPpm;
    uint32 dailyReportMovePpm;
    // The share of assets that may be outside the vault after margin is sent.
    uint32 marginCapPpm;
    // The range in which the entry and exit costs float.
    uint32 minCostPpm;
    uint32 maxCostPpm;
}

/// @notice How far the market may move before shares are no longer priced by the last report.
struct Bounds {
    // The perp's feed against the report's price.
    uint32 maxPriceMovePpm;
    // The implied margin, as a share of the short's value. It must lie over the venue's maintenance margin.
    uint32 minMarginPpm;
    // What a change in the ratio of the two feeds is worth until it has lasted, as a share of assets.
    uint32 maxFeedGapPpm;
}

/// @notice The rates of the fees.
struct Fees {
    // Of assets, a year.
    uint32 managementPpm;
    // Of the share price's gain over its highest.
    uint32 performancePpm;
}

/// @notice What the keeper says lies outside the vault.
struct Report {
    // The perp venue's clock, in milliseconds, when the account was read.
    uint256 observedAtMs;
    // The account's value at `price`.
    uint256 margin;
    // The short in coins and its price in USD, each with 8 decimals.
    uint256 short;
    uint256 price;
    // USDC in transit.
    uint256 toAccount;
    uint256 toVault;
    // How much of what arrived unannounced to count now, in each token's own units.
    uint256 countCash;
    uint256 countSpot;
    uint256 entryCostPpm;
    uint256 exitCostPpm;
}

/// @notice The last report as it is stored, with margin sent since then added to `toAccount`.
struct Position {
    uint64 margin;
    uint64 short;
    uint64 price;
    uint64 reportedAt;
    uint96 toAccount;
    uint96 toVault;
    uint64 observedAtMs;
    uint32 entryCostPpm;
    uint32 exitCostPpm;
}

/// @notice The feeds' last answers in USD with 8 decimals, and whether both are young enough.
struct Prices {
    uint64 token;
    uint64 perp;
    bool fresh;
}

/// @notice The whole vault at one instant.
struct Snapshot {
    uint256 time;
    Status status;
    // Counted USDC, which includes `owed`, and counted spot.
    uint256 cash;
    uint256 spot;
    uint256 uncountedCash;
    uint256 uncountedSpot;
    uint256 owed;
    // All shares, which include the queued ones.
    uint256 shares;
    uint256 queuedShares;
    uint256 oldestRequestAt;
    uint256 totalAssets;
    // By the last report, even one under review. It is the price that `acceptReport` checks.
    uint256 sharePrice;
    Position position;
    Prices prices;
    bool needsReport;
    bool underReview;
    bool paused;
    bool recovering;
    uint256 marginRoom;
    uint256 entryCostPpm;
    uint256 exitCostPpm;
    uint256 maxCostPpm;
    // What is left of each daily budget, as a share of assets.
    uint256 purchaseBudgetPpm;
    uint256 saleBudgetPpm;
    uint256 reportBudgetPpm;
    uint256 cashAtAccount;
}

/// @notice What the second version adds to a snapshot.
struct Extras {
    // As `sharePrice` gives it.
    uint256 acceptedSharePrice;
    bool stopped;
    bool allowListOn;
    Bounds bounds;
    Fees fees;
    // A rise, and when it is due, or 0.
    Fees nextFees;
    uint256 nextFeesAt;
    address feeRecipient;
    // Earned, and not yet minted.
    uint256 feeShares;
    // The share price over which a gain earns the performance fee, as `sharePrice` gives it.
    uint256 highWaterMark;
    // The assets by which an exit and an entry are priced, before their costs.
    uint256 exitAssets;
    uint256 entryAssets;
    // One whole token in its own units, for when the token no longer says.
    uint256 tokenUnit;
}
