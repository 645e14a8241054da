// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IVaultOperations} from "./IVaultOperations.sol";
import {Bounds, Limits, Report, Route} from "./VaultTypes.sol";

// solhint-disable no-empty-blocks

/// @title The vault's side of the calls that its second contract carries out
/// @notice Each is listed, so that the vault's ABI is whole and no other call can reach that code.
abstract contract VaultDispatch is IVaultOperations {
    /// @notice The second contract. It is fixed at deployment.
    address public immutable operations;

    /// @dev Runs the same call on that contract's code, and ends with its answer.
    modifier dispatched() {
        _;
        _dispatch();
    }

    constructor(address operations_) {
        operations = operations_;
    }

    /// @inheritdoc IVaultOperations
    function setGuardian(address next) external dispatched {}

    /// @inheritdoc IVaultOperations
    function setLimits(Limits calldata next) external dispatched {}

    /// @inheritdoc IVaultOperations
    function setBounds(Bounds calldata next) external dispatched {}

    /// @inheritdoc IVaultOperations
    function setRouter(address router, bool allowed) external dispatched {}

    /// @inheritdoc IVaultOperations
    function setAllowList(bool on) external dispatched {}

    /// @inheritdoc IVaultOperations
    function setAllowed(address[] calldata depositors, bool allowed) external dispatched {}

    /// @inheritdoc IVaultOperations
    function pause() external dispatched {}

    /// @inheritdoc IVaultOperations
    function unpause() external dispatched {}

    /// @inheritdoc IVaultOperations
    function revokeKeeper() external dispatched {}

    /// @inheritdoc IVaultOperations
    function setStopped(bool stopped, uint256 deadline) external dispatched {}

    /// @inheritdoc IVaultOperations
    function swap(
        address router,
        bool buySpot,
        uint256 amountIn,
        uint256 minOut,
        uint256 deadline,
        bytes calldata data
    ) external dispatched returns (uint256 paid, uint256 received) {}

    /// @inheritdoc IVaultOperations
    function sendMargin(Route route, uint256 amount, uint256 maxFee, uint256 deadline) external dispatched {}

    /// @inheritdoc IVaultOperations
    function report(Report calldata r, uint256 deadline) external dispatched {}

    /// @inheritdoc IVaultOperations
    function acceptReport(uint256 lowest, uint256 highest) external dispatched {}

    function _dispatch() private {
        address code = operations;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            let data := mload(0x40)
            calldatacopy(data, 0, calldatasize())
            let ok := delegatecall(gas(), code, data, calldatasize(), 0, 0)
            returndatacopy(data, 0, returndatasize())
            if iszero(ok) {
                revert(data, returndatasize())
            }
            return(data, returndatasize())
        }
    }
}
