using System.Runtime.Intrinsics;
using Thermo.Engine.Models;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Models;

/// <summary>What is written out by hand for speed gives what the plain code does.</summary>
[Trait("Category", "Sweep")]
public class FastPathTests
{
    [Fact]
    public void The_vector_exponential_is_the_librarys_to_a_few_roundings()
    {
        var random = new Random(1);
        for (var k = 0; k < 20_000; k++)
        {
            var x = RandomCase.Between(random, -460, 700) * Math.Pow(0.1, k % 5);
            Near.Equal(Math.Exp(x), BlockMath.Exp(Vector256.Create(x))[k % 4], 5e-16);
        }

        Assert.Equal(1, BlockMath.Exp(Vector256<double>.Zero)[0]);
    }

    [Fact]
    public void The_classical_cubic_is_the_general_one() => Sweep.Run(300, seed =>
    {
        var sample = RandomCase.Of(seed % 2 == 0 ? MixtureKind.RandomKij : MixtureKind.Large, seed);
        var fluid = Fluid.Of(sample.Fluid.Definition with
        {
            EquationOfState = seed % 3 == 0 ? Cubic.SoaveRedlichKwong : Cubic.PengRobinson,
            Components =
            [
                .. sample.Fluid.Definition.Components.Select((each, i) => each with
                {
                    Alpha = i == 1 ? new("twu", 0.2, 0.9, 2) : null,
                    VolumeShiftM3PerMol = seed % 5 < 2 ? (i % 3 - 1) * 2e-6 : null,
                }),
            ],
        });
        var (model, root) = (fluid.Resolved.Model, (Root)(seed % 3));
        var fast = Numbers(Assert.IsType<ClassicalCubicPhase>(model.CreatePhaseModel()), sample, root);
        Near.Equal(Numbers(new EquationOfStatePhase(model), sample, root), fast, 1e-9, 1e-9);
        return [null];
    });

    [Theory]
    [InlineData(null)]
    [InlineData("unifac")]
    public void The_evaluator_has_the_derivatives_of_a_state_and_allocates_nothing(string? activity)
    {
        var plain = Fluid.Of("ethanol", "water", "acetone");
        var (fluid, feed) = (activity is null ? plain : plain.With(new ActivityModel(activity)), new double[] { 3, 7, 0 });
        var (evaluator, state) = (fluid.CreateFugacityEvaluator(), fluid.State(feed, 330, 2e5, Root.Liquid));
        var derivatives = fluid.Derivatives(state)!;
        evaluator.Evaluate([1, 1, 1], 400, 1e5);
        evaluator.Evaluate([1, 1, 1], 300, 1e5, Root.Liquid);

        var allocated = GC.GetAllocatedBytesForCurrentThread();
        evaluator.Evaluate(feed, 330, 2e5, Root.Liquid);
        Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());

        Near.Equal(state.LnFugacityCoefficients, evaluator.LnPhi.ToArray(), 1e-11);
        Near.Equal(derivatives.LnPhiByTemperaturePerK, evaluator.LnPhiByTemperaturePerK.ToArray(), 1e-10);
        Near.Equal(derivatives.LnPhiByPressurePerPa, evaluator.LnPhiByPressurePerPa.ToArray(), 1e-10);
        Near.Equal(derivatives.LnPhiByComposition[2], evaluator.LnPhiByComposition(2).ToArray(), 1e-10);
        Assert.Equal("composition[1]", Assert.Throws<InvalidInputException>(() => evaluator.Evaluate([1, double.NaN, 1], 300, 1e5)).Field);
    }

    /// <summary>Each made about 1 by T or P.</summary>
    private static double[] Numbers(PhaseModel model, RandomCase sample, Root root)
    {
        var n = model.ComponentCount;
        var (point, byT, byP, byAmounts) = (new PhasePoint(n), new ComponentVector(n), new ComponentVector(n), new SymmetricMatrix(n));
        point.SetComposition(ComponentVector.Of([.. sample.Feed.Select(z => (z + 1e-9) / (1 + n * 1e-9))]));
        model.SetTemperature(sample.TemperatureK);
        model.PressurePa = sample.PressurePa;
        model.Evaluate(point, root, byT, byP, byAmounts);
        byT.Scale(sample.TemperatureK);
        byP.Scale(sample.PressurePa);
        return
        [
            Math.Log(point.VolumeM3PerMol), point.ReducedDensity, .. point.LnPhi.Values, .. byT.Values, .. byP.Values,
            .. Enumerable.Range(0, n).SelectMany(i => byAmounts.Values(i).ToArray()),
        ];
    }
}
