// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MessageTransmitter} from "./MessageTransmitter.sol";

/// @notice Circle's forwarder on HyperEVM. The sandbox credits the account once the message's nonce is used.
contract CctpForwarder {
    MessageTransmitter public immutable messageTransmitter;

    constructor(MessageTransmitter messageTransmitter_) {
        messageTransmitter = messageTransmitter_;
    }

    function mintAndForward(bytes calldata message, bytes calldata attestation) external {
        messageTransmitter.receiveMessage(message, attestation);
    }
}
