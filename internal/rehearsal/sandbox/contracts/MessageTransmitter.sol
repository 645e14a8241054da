// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Circle's contracts fail with strings.
// solhint-disable gas-custom-errors, reason-string

/// @notice The receiving half of CCTP's MessageTransmitterV2 on HyperEVM, with one attester. It mints nothing.
contract MessageTransmitter {
    address private immutable attester;

    mapping(bytes32 nonce => uint256 used) public usedNonces;

    constructor(address attester_) {
        attester = attester_;
    }

    function receiveMessage(bytes calldata message, bytes calldata attestation) external returns (bool) {
        require(attestation.length == 65, "Invalid attestation length");
        address signer = ecrecover(
            keccak256(message),
            uint8(attestation[64]),
            bytes32(attestation[:32]),
            bytes32(attestation[32:64])
        );
        require(signer == attester, "Invalid signature: not attester");
        require(uint256(bytes32(message[108:140])) == uint160(msg.sender), "Invalid caller for message");
        bytes32 nonce = bytes32(message[12:44]);
        require(usedNonces[nonce] == 0, "Nonce already used");
        uint256 expiry = uint256(bytes32(message[344:376]));
        require(expiry == 0 || expiry > block.number, "Message expired and must be re-signed");
        usedNonces[nonce] = 1;
        return true;
    }
}
