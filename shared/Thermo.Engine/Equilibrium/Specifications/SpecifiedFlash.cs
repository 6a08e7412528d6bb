using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Flashes at H, S, U or v, as a bracketed search over flashes at T and P. At equilibrium H and S rise with T at fixed P, U rises with
/// T at fixed v, and v falls with P, however many phases come and go, so the search cannot run away and its answer is the only one.
/// S at fixed T is one exception, and is scanned for. A kink in an alpha function is the other.
/// </summary>
internal sealed class SpecifiedFlash(IsothermalFlash flash, FlashOptions? options)
{
    private const double Width = 1e-12;

    /// <summary>In ln T. No jump in enthalpy is worth so much warming.</summary>
    private const double KinkReach = 0.05;

    private static readonly (double Lowest, double Highest) LnT = (Math.Log(Require.MinTemperatureK), Math.Log(Require.MaxTemperatureK));
    private static readonly (double Lowest, double Highest) LnP = (Math.Log(Require.MinPressurePa), Math.Log(Require.MaxPressurePa));

    private double? _startPressurePa = options?.InitialPressurePa;

    public static FlashResult Solve(
        WorkspacePool.Loan workspace,
        double[] feed,
        FlashSpecification specification,
        FlashOptions? options,
        CancellationToken cancellation)
    {
        if (specification is { TemperatureK: { } t, PressurePa: { } p, IsTemperatureAndPressure: true })
        {
            return new IsothermalFlash(workspace, feed, options, cancellation).At(t, p, options?.Pore);
        }

        if (options?.Pore is not null)
        {
            throw new InvalidInputException("pore", "goes only with a flash at temperatureK and pressurePa, or with a saturation search.");
        }

        // A search over flashes that are not the equilibrium could end anywhere, so it gets all phases and the limit is held afterwards.
        var limit = options?.Validate().MaxPhases;
        var result = Solve(
            new(workspace, feed, limit > 0 ? options! with { MaxPhases = null } : options, cancellation),
            specification,
            options);
        return result.Phases.Count > limit
            ? throw new CalculationException(
                Failure.NoSuchPoint, Invariant($"The state has {result.Phases.Count} phases, but maxPhases is {limit}."))
            : result;
    }

    private static FlashResult Solve(IsothermalFlash flash, FlashSpecification specification, FlashOptions? options)
    {
        var (given, search) = (specification.Given(), new SpecifiedFlash(flash, options));
        Require.Temperature(specification.TemperatureK ?? 300);
        Require.Pressure(specification.PressurePa ?? 1e5);
        Require.InRange(specification.MolarVolumeM3PerMol ?? 1, 1e-9, 1e25, "molarVolumeM3PerMol");
        Require.InRange(specification.VaporFraction ?? 0, 0, 1, "vaporFraction");
        if (given.Find(each => each.Name.Contains("JPerMol", StringComparison.Ordinal)).Name is { } caloric
            && flash.Fluid.Components.Where((each, i) => flash.Feed[i] > 0 && each.HeatCapacity is null).FirstOrDefault() is { } lacking)
        {
            throw new InvalidInputException(caloric, $"needs an ideal-gas heat capacity, and {Require.Quote(lacking.Name)} has none.");
        }

        var result = (given.Count == 2 ? specification : null) switch
        {
            { PressurePa: { } p, EnthalpyJPerMol: { } h } =>
                search.Directly(p, h, null) ?? search.OnIsobar(p, state => state.EnthalpyJPerMol!.Value - h),
            { PressurePa: { } p, EntropyJPerMolK: { } s } =>
                search.Directly(p, null, s) ?? search.OnIsobar(p, state => state.EntropyJPerMolK!.Value - s),
            { TemperatureK: { } t, MolarVolumeM3PerMol: { } v } => search.AtVolume(t, v),
            { TemperatureK: { } t, EntropyJPerMolK: { } s } => search.AtEntropy(t, s),
            { InternalEnergyJPerMol: { } u, MolarVolumeM3PerMol: { } v } => search.OnIsochore(u, v),
            { TemperatureK: { } t, VaporFraction: { } beta } =>
                VaporFractionFlash.Solve(flash, Line.Isotherm(t, flash.Solvers.Mixture) with { From = Require.MinPressurePa }, beta),
            { PressurePa: { } p, VaporFraction: { } beta } =>
                VaporFractionFlash.Solve(flash, Line.Isobar(p, flash.Solvers.Mixture), beta),
            _ => throw NoPair(given),
        };
        if (flash.Fluid.Choice.IsGammaPhi && specification is { PressurePa: null, VaporFraction: null }
            && result is not { VaporFraction: > 0 })
        {
            throw new CalculationException(Failure.NoSuchPoint, Invariant(
                $"No state with a vapour has this {given[0].Name} and {given[1].Name}, and they cannot fix the pressure of γ-φ's liquids."));
        }

        return result ?? throw new CalculationException(Failure.OutOfRange, Invariant(
            $"No state from 1 to 10,000 K and 1e-20 to 1e10 Pa has {given[0].Name} {given[0].Value} and {given[1].Name} {given[1].Value}."));
    }

    private static InvalidInputException NoPair(List<(string Name, double Value)> given) => new(
        given switch { [("temperatureK", _)] => "pressurePa", [] or [_] => "temperatureK", _ => given[^1].Name },
        (given.Count < 2 ? "is missing. " : "cannot go with the rest. ")
        + "Give temperatureK with pressurePa, molarVolumeM3PerMol, entropyJPerMolK or vaporFraction; "
        + "pressurePa with enthalpyJPerMol, entropyJPerMolK or vaporFraction; or internalEnergyJPerMol with molarVolumeM3PerMol.");

    private FlashResult? Directly(double pressurePa, double? enthalpy, double? entropy) =>
        flash.Fluid.Choice.IsGammaPhi || flash.Solvers.KinksK.Length > 0
            ? null
            : new CaloricFlash(flash, pressurePa, enthalpy, entropy).TrySolve(StartK());

    private double StartK()
    {
        var (meanK, highestK) = (0.0, 0.0);
        for (var i = 0; i < flash.Feed.Length; i++)
        {
            var criticalK = flash.Feed[i] > 0 ? flash.Fluid.Components[i].Constants.TemperatureK : 0;
            (meanK, highestK) = (meanK + flash.Feed[i] * criticalK, Math.Max(highestK, criticalK));
        }

        // An activity model has no meaning far below where its heaviest component freezes.
        return options?.InitialTemperatureK
            ?? Math.Max(0.8 * meanK, flash.Solvers.Mixture.HasActivityModel ? 0.5 * highestK : Require.MinTemperatureK);
    }

    private FlashResult? OnIsobar(double pressurePa, Func<FlashResult, double> excess) =>
        OverTemperature(lnT => Measure(lnT, flash.At(Math.Exp(lnT), pressurePa), excess));

    private FlashResult? OnIsotherm(double temperatureK, double startPa, Func<FlashResult, double> excess) =>
        Search(lnP => Measure(lnP, flash.At(temperatureK, Math.Exp(lnP)), excess), Math.Log(startPa), 0.5, LnP);

    /// <summary>(∂S/∂P)_T = −(∂v/∂T)_P, and phases that shrink together as they warm give one entropy at several pressures.</summary>
    private FlashResult? AtEntropy(double temperatureK, double entropy)
    {
        double Excess(FlashResult state) => (entropy - state.EntropyJPerMolK!.Value) / R;
        var isMixture = flash.Solvers.Mixture.Constants.Count > 1;
        FlashResult? Scan(Line line) =>
            Crossings.First(Crossings.Find(flash, line, Excess).Select(each => each.State ?? throw Lever.Unresolved(flash, each.Beside)));
        return (isMixture ? Line.Isotherm(temperatureK, flash.Solvers.Mixture).Search(Scan) : null)
            ?? OnIsotherm(temperatureK, 1e5, Excess);
    }

    private FlashResult? AtVolume(double temperatureK, double volume) => OnIsotherm(
        temperatureK,
        _startPressurePa ?? Math.Clamp(R * temperatureK / volume, Require.MinPressurePa, 1e7),
        state => volume - state.MolarVolumeM3PerMol);

    private FlashResult? OnIsochore(double energy, double volume) => OverTemperature(lnT =>
    {
        if (AtVolume(Math.Exp(lnT), volume) is not { } state)
        {
            // Out of the range of pressure: above it when too hot, and below it when too cold.
            var isTooHot = flash.At(Math.Exp(lnT), Require.MaxPressurePa).MolarVolumeM3PerMol > volume;
            return new(lnT, isTooHot ? double.PositiveInfinity : double.NegativeInfinity, null!);
        }

        _startPressurePa = state.PressurePa;
        return Measure(lnT, state, found => found.InternalEnergyJPerMol!.Value - energy);
    });

    private FlashResult? OverTemperature(Func<double, Probe<FlashResult>> excess)
    {
        var found = Search(excess, Math.Log(StartK()), options?.InitialTemperatureK is null ? 0.1 : 0.02, LnT);
        var lnT = Math.Log(found?.TemperatureK ?? double.NaN);
        double[] kinks = [.. flash.Solvers.KinksK.Select(t => Math.Log(t)).Where(kink => Math.Abs(kink - lnT) < KinkReach).Order()];
        return kinks.Length == 0 ? found : Crossings.First(AroundKinks(excess, lnT, kinks));
    }

    /// <summary>
    /// Where the enthalpy jumps down, a state on either side has it. Where it jumps up, the search ends on the jump itself.
    /// </summary>
    private List<FlashResult> AroundKinks(Func<double, Probe<FlashResult>> excess, double found, double[] kinks)
    {
        double[] ends = [found - KinkReach, .. kinks.Distinct(), found + KinkReach];
        List<FlashResult> states =
        [
            .. from stretch in ends.Zip(ends.Skip(1))
               let a = excess(stretch.First + Width)
               let b = excess(stretch.Second - Width)
               let state = a.Value <= 0 && b.Value >= 0 ? Close(excess, a, b) : null
               where state is not null
               select state,
        ];
        return states.Count > 0 ? states : throw new CalculationException(Failure.NoSuchPoint, Invariant(
            $"H and S jump past this value at {Math.Exp(found):G7} K, where an alpha function has a kink. Choose a smooth one."));
    }

    private static Probe<FlashResult> Measure(double position, FlashResult state, Func<FlashResult, double> excess) =>
        new(position, excess(state), state);

    private FlashResult? Search(Func<double, Probe<FlashResult>> excess, double start, double step, (double Lowest, double Highest) range)
    {
        var (iteration, last) = (0, start);
        Probe<FlashResult> Reported(double position)
        {
            var probe = excess(position);
            flash.Solvers.Monitor.Report(
                "specification", iteration++, Math.Min(Math.Abs(probe.Value), double.MaxValue), Math.Abs(position - last));
            last = position;
            return probe;
        }

        return Bracket.Open(Reported, start, step, range.Lowest, range.Highest) is var (low, high) ? Close(Reported, low, high) : null;
    }

    private FlashResult? Close(Func<double, Probe<FlashResult>> excess, Probe<FlashResult> low, Probe<FlashResult> high)
    {
        var (a, b) = Bracket.Close(excess, low, high, Width);
        return double.IsFinite(a.Value + b.Value) ? Lever.Between(flash, a, b) ?? throw Lever.Unresolved(flash, a.Data) : null;
    }
}
