// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

/// @title A first-in, first-out queue whose fulfilment takes constant gas
/// @notice All shares ever queued lie on one line. A request is a stretch of it, and a fulfilment moves one
/// pointer along it and notes the running total paid. So no number of requests can slow the keeper down.
library RedemptionQueue {
    /// @dev A place on the line, with a request's time or the running total paid.
    struct Mark {
        uint160 place;
        uint96 value;
    }

    /// @dev The unclaimed part of a request.
    struct Stretch {
        uint160 from;
        uint160 to;
    }

    struct Queue {
        Mark[] requests;
        Mark[] fills;
        mapping(address holder => Stretch[] unclaimed) open;
    }

    /// @dev Bounds the gas of a claim.
    uint256 private constant MAX_OPEN_REQUESTS = 32;

    /// @notice The holder must claim before asking again.
    error TooManyRequests(uint256 most);

    function push(Queue storage self, address holder, uint256 shares) internal {
        if (self.open[holder].length == MAX_OPEN_REQUESTS) revert TooManyRequests(MAX_OPEN_REQUESTS);
        uint160 from = _last(self.requests).place;
        uint160 to = SafeCast.toUint160(from + shares);
        self.requests.push(Mark(to, uint96(block.timestamp)));
        self.open[holder].push(Stretch(from, to));
    }

    /// @dev Pays `assets` for the next `shares`, which must be queued and more than none.
    function fill(Queue storage self, uint256 shares, uint256 assets) internal {
        Mark memory last = _last(self.fills);
        self.fills.push(Mark(uint160(last.place + shares), SafeCast.toUint96(last.value + assets)));
    }

    /// @dev Removes the fulfilled part of a holder's requests, and returns what it was paid.
    function take(Queue storage self, address holder) internal returns (uint256 assets) {
        (, assets) = balance(self, holder);
        uint160 filled = _last(self.fills).place;
        Stretch[] storage open = self.open[holder];
        for (uint256 i = open.length; i != 0; --i) {
            Stretch storage stretch = open[i - 1];
            if (stretch.to <= filled) {
                open[i - 1] = open[open.length - 1];
                open.pop();
            } else if (stretch.from < filled) {
                stretch.from = filled;
            }
        }
    }

    function balance(Queue storage self, address holder) internal view returns (uint256 shares, uint256 assets) {
        uint256 filled = _last(self.fills).place;
        Stretch[] storage open = self.open[holder];
        for (uint256 i = 0; i < open.length; ++i) {
            Stretch memory stretch = open[i];
            uint256 reached = Math.min(Math.max(filled, stretch.from), stretch.to);
            shares += stretch.to - reached;
            if (reached > stretch.from) assets += _paidUpTo(self.fills, reached) - _paidUpTo(self.fills, stretch.from);
        }
    }

    /// @dev Returns when the request at the head was made, or 0 if none waits.
    function oldest(Queue storage self) internal view returns (uint256) {
        uint256 i = _firstAtOrAfter(self.requests, uint256(_last(self.fills).place) + 1);
        return i == self.requests.length ? 0 : self.requests[i].value;
    }

    /// @dev Claims are differences of this one function, so together they equal what was set aside, to the unit.
    function _paidUpTo(Mark[] storage fills, uint256 place) private view returns (uint256) {
        uint256 i = _firstAtOrAfter(fills, place);
        Mark memory end = fills[i];
        Mark memory start;
        if (i != 0) start = fills[i - 1];
        return start.value + ((place - start.place) * (end.value - start.value)) / (end.place - start.place);
    }

    function _firstAtOrAfter(Mark[] storage marks, uint256 place) private view returns (uint256 low) {
        uint256 high = marks.length;
        while (low < high) {
            uint256 middle = (low + high) / 2;
            if (marks[middle].place < place) low = middle + 1;
            else high = middle;
        }
    }

    function _last(Mark[] storage marks) private view returns (Mark memory last) {
        if (marks.length != 0) last = marks[marks.length - 1];
    }
}
