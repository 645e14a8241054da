// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

/// @title A first-in, first-out queue whose fulfilment takes constant gas
/// @notice All queued shares lie on one line. A request is a stretch of it, and a fulfilment moves one pointer
/// along it and notes the running total paid. So no number of requests can slow the keeper down.
/// @dev A cancellation shortens a stretch beyond the pointer, which moves all later ones up. The lengths are
/// therefore kept as a Fenwick tree, in which that and finding a stretch each take a logarithm of the requests.
library RedemptionQueue {
    struct Request {
        // Request n holds the length of the last `_span(n)` requests up to itself.
        uint160 shares;
        uint96 madeAt;
    }

    /// @dev Where a fulfilment left the pointer, and the running total paid.
    struct Fill {
        uint160 place;
        uint96 paid;
    }

    /// @dev A request that has shares to wait for or to claim.
    struct Ticket {
        uint96 number;
        uint160 claimed;
    }

    struct Queue {
        // They count from 1.
        mapping(uint256 number => Request request) requests;
        uint256 count;
        Fill[] fills;
        mapping(address holder => Ticket[] unclaimed) open;
    }

    /// @dev Bounds the gas of a claim.
    uint256 private constant MAX_OPEN_REQUESTS = 32;

    /// @notice The holder must claim before asking again.
    error TooManyRequests(uint256 most);

    function push(Queue storage self, address holder, uint256 shares) internal {
        if (self.open[holder].length == MAX_OPEN_REQUESTS) revert TooManyRequests(MAX_OPEN_REQUESTS);
        uint256 number = ++self.count;
        uint256 end = SafeCast.toUint160(_end(self, number - 1) + shares);
        self.requests[number] = Request(uint160(end - _end(self, number - _span(number))), uint96(block.timestamp));
        self.open[holder].push(Ticket(uint96(number), 0));
    }

    /// @dev Pays `assets` for the next `shares`, which must be queued and more than none.
    function fill(Queue storage self, uint256 shares, uint256 assets) internal {
        Fill memory last = _lastFill(self);
        self.fills.push(Fill(uint160(last.place + shares), SafeCast.toUint96(last.paid + assets)));
    }

    /// @dev Removes the fulfilled part of a holder's requests, and returns it with what it was paid.
    function take(Queue storage self, address holder) internal returns (uint256 shares, uint256 assets) {
        (, assets) = balance(self, holder);
        Ticket[] storage open = self.open[holder];
        for (uint256 i = open.length; i != 0; --i) {
            (uint256 from, uint256 reached, uint256 to) = _stretch(self, open[i - 1]);
            shares += reached - from;
            if (reached == to) _remove(open, i - 1);
            else open[i - 1].claimed += uint160(reached - from);
        }
    }

    /// @dev Removes the part of a holder's requests that waits, and returns it.
    function cancel(Queue storage self, address holder) internal returns (uint256 shares) {
        Ticket[] storage open = self.open[holder];
        for (uint256 i = open.length; i != 0; --i) {
            (uint256 from, uint256 reached, uint256 to) = _stretch(self, open[i - 1]);
            shares += to - reached;
            for (uint256 n = open[i - 1].number; n <= self.count; n += _span(n)) {
                self.requests[n].shares -= uint160(to - reached);
            }
            if (reached == from) _remove(open, i - 1);
        }
    }

    function balance(Queue storage self, address holder) internal view returns (uint256 shares, uint256 assets) {
        Ticket[] storage open = self.open[holder];
        for (uint256 i = 0; i < open.length; ++i) {
            (uint256 from, uint256 reached, uint256 to) = _stretch(self, open[i]);
            shares += to - reached;
            if (reached > from) assets += _paidUpTo(self.fills, reached) - _paidUpTo(self.fills, from);
        }
    }

    /// @dev Returns when the request at the head was made, or 0 if none waits.
    function oldest(Queue storage self) internal view returns (uint256) {
        uint256 filled = _lastFill(self).place;
        (uint256 low, uint256 high) = (1, self.count + 1);
        while (low < high) {
            uint256 middle = (low + high) / 2;
            if (_end(self, middle) <= filled) low = middle + 1;
            else high = middle;
        }
        return self.requests[low].madeAt;
    }

    function _remove(Ticket[] storage open, uint256 i) private {
        open[i] = open[open.length - 1];
        open.pop();
    }

    /// @dev Returns the unclaimed part of a request, and how far into it the pointer is.
    function _stretch(
        Queue storage self,
        Ticket storage ticket
    ) private view returns (uint256 from, uint256 reached, uint256 to) {
        from = _end(self, ticket.number - 1) + ticket.claimed;
        to = _end(self, ticket.number);
        reached = Math.min(Math.max(_lastFill(self).place, from), to);
    }

    /// @dev Returns the place at which a request ends.
    function _end(Queue storage self, uint256 number) private view returns (uint256 place) {
        for (; number != 0; number -= _span(number)) place += self.requests[number].shares;
    }

    /// @dev Claims are differences of this one function, so together they equal what was set aside, to the unit.
    function _paidUpTo(Fill[] storage fills, uint256 place) private view returns (uint256) {
        (uint256 low, uint256 high) = (0, fills.length);
        while (low < high) {
            uint256 middle = (low + high) / 2;
            if (fills[middle].place < place) low = middle + 1;
            else high = middle;
        }
        Fill memory end = fills[low];
        Fill memory start;
        if (low != 0) start = fills[low - 1];
        return start.paid + ((place - start.place) * (end.paid - start.paid)) / (end.place - start.place);
    }

    function _lastFill(Queue storage self) private view returns (Fill memory last) {
        if (self.fills.length != 0) last = self.fills[self.fills.length - 1];
    }

    /// @dev The lowest bit that is set.
    function _span(uint256 number) private pure returns (uint256) {
        return number & ~(number - 1);
    }
}
