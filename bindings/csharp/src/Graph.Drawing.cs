using Cdbp.Interop;

namespace Cdbp;

// Draws on any network, and what is estimated from them.
public sealed partial class Graph
{
    /// <summary>Prepares draws from all splits.</summary>
    /// <param name="count">How many draws.</param>
    /// <param name="method">How to draw.</param>
    /// <param name="options">The seed and the pins, and limits and progress for this call and for each draw.</param>
    /// <param name="cancellationToken">Ends the call, or a walk, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="LimitException">A limit ended the work, or would have.</exception>
    /// <exception cref="NotSupportedException">The method cannot finish on this graph.</exception>
    public Draws GetDraws(
        long count,
        DrawMethod method = DrawMethod.Exact,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        DrawsHandle prepared = Request.Run(
            (OptionsHandle native, out DrawsHandle draws) =>
                Native.cdbp_draws_create(Handle, (ulong)count, (int)method, native, out draws),
            options,
            cancellationToken);
        return new(prepared, count, options, cancellationToken);
    }

    /// <summary>Prepares draws from the splits with one value.</summary>
    /// <param name="value">The value. Where no split has it, every draw is infeasible.</param>
    /// <param name="count">How many draws.</param>
    /// <param name="method">How to draw.</param>
    /// <param name="options">The seed and the pins, and limits and progress for this call and for each draw.</param>
    /// <param name="cancellationToken">Ends the call, or a walk, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="LimitException">A limit ended the work, or would have.</exception>
    /// <exception cref="NotSupportedException">The method cannot finish on this graph.</exception>
    public Draws GetDrawsFor(
        long value,
        long count,
        DrawMethod method = DrawMethod.Exact,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        DrawsHandle prepared = Request.Run(
            (OptionsHandle native, out DrawsHandle draws) =>
                Native.cdbp_draws_create_for(Handle, value, (ulong)count, (int)method, native, out draws),
            options,
            cancellationToken);
        return new(prepared, count, options, cancellationToken);
    }

    /// <summary>Prepares draws from the splits with the value of <see cref="SolveBalanced"/>. That search has
    /// the limits to itself, and must prove the value.</summary>
    /// <inheritdoc cref="GetDraws"/>
    public Draws GetBalancedDraws(
        long count,
        DrawMethod method = DrawMethod.Exact,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return SolveBalanced((options ?? new()) with { Cost = null }, cancellationToken) switch
        {
            { IsOptimal: true } split => GetDrawsFor(split.Value, count, method, options, cancellationToken),
            { Outcome: Outcome.Infeasible } => GetDraws(count, method, options, cancellationToken),
            Split unproved => throw new LimitException($"the balanced value is not proved: {unproved.Reason}"),
        };
    }

    /// <summary>The number of all splits: counted where that is quick, and otherwise estimated.</summary>
    /// <param name="options">The seed, pins, limits and progress.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="LimitException">A limit ended the work, or would have.</exception>
    /// <exception cref="NotSupportedException">The graph can be neither counted nor drawn exactly.</exception>
    public Estimate EstimateTotal(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Request.Run(
            (OptionsHandle native, out EstimateHandle estimate) =>
                Native.cdbp_estimate_compute(Handle, native, out estimate),
            options,
            cancellationToken));

    /// <summary>The number of splits with one value, in the manner of <see cref="EstimateTotal"/>.</summary>
    /// <param name="value">The value.</param>
    /// <param name="options">The seed, pins, limits and progress.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="LimitException">A limit ended the work, or would have.</exception>
    /// <exception cref="NotSupportedException">The graph can be neither counted nor drawn exactly.</exception>
    public Estimate EstimateFor(
        long value, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Request.Run(
            (OptionsHandle native, out EstimateHandle estimate) =>
                Native.cdbp_estimate_compute_for(Handle, value, native, out estimate),
            options,
            cancellationToken));

    /// <summary>Each node's chance of being black in a uniform split: from counts where that is practical, and
    /// otherwise from draws.</summary>
    /// <param name="draws">How many draws, if any are needed. 0 means 10,000 exact ones, fewer where those are
    /// slow, or 1,000 from chains.</param>
    /// <param name="method">How to draw. With <see cref="DrawMethod.Chain"/>, counts are never used.</param>
    /// <param name="options">The seed, pins, limits and progress.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="LimitException">A limit ended the work, or would have.</exception>
    /// <exception cref="NotSupportedException">The method cannot finish on this graph.</exception>
    public Probabilities GetProbabilities(
        long draws = 0,
        DrawMethod method = DrawMethod.Exact,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        FindProbabilities(
            draws,
            (OptionsHandle native, out ProbabilitiesHandle found) =>
                Native.cdbp_probabilities_compute(Handle, (ulong)draws, (int)method, native, out found),
            options,
            cancellationToken);

    /// <summary>The same as <see cref="GetProbabilities"/>, over the splits with one value.</summary>
    /// <param name="value">The value.</param>
    /// <param name="draws">How many draws, if any are needed. 0 means 10,000 exact ones, fewer where those are
    /// slow, or 1,000 from chains.</param>
    /// <param name="method">How to draw. With <see cref="DrawMethod.Chain"/>, counts are never used.</param>
    /// <param name="options">The seed, pins, limits and progress.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="LimitException">A limit ended the work, or would have.</exception>
    /// <exception cref="NotSupportedException">The method cannot finish on this graph.</exception>
    public Probabilities GetProbabilitiesFor(
        long value,
        long draws = 0,
        DrawMethod method = DrawMethod.Exact,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        FindProbabilities(
            draws,
            (OptionsHandle native, out ProbabilitiesHandle found) =>
                Native.cdbp_probabilities_compute_for(Handle, value, (ulong)draws, (int)method, native, out found),
            options,
            cancellationToken);

    private Probabilities FindProbabilities(
        long draws,
        Request.Call<ProbabilitiesHandle> compute,
        SolveOptions? options,
        CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(draws);
        int nodeCount = NodeCount;
        return new(Request.Run(compute, options, cancellationToken), nodeCount, _owner);
    }
}
