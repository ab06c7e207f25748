using MathNet.Numerics.Distributions;

namespace EquationsOfState.Tests;

public class FitterTests
{
    private static readonly Substance Argon = Substance.Find("argon");
    private static readonly Substance Bare = new("unknown", Argon.CriticalTemperature, Argon.CriticalPressure);

    public static TheoryData<Model> Models => Cases.AllModels;

    [Theory]
    [MemberData(nameof(Models))]
    public void Exact_data_give_their_parameters_back_from_Tc_and_pc_alone(Model model)
    {
        var truth = new ModelDefinition(model, Argon);
        ShouldRecover(truth, Fitter.Fit(model, Bare, Synthetic(truth.Fluid)));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_critical_constants_can_be_freed_too(Model model)
    {
        var truth = new ModelDefinition(model, Argon);
        ModelDefinition start = truth.With("Tc", 155).With("PC", 4.5e6);
        ShouldRecover(
            truth,
            Fitter.Fit(start, Synthetic(truth.Fluid), new() { FreeParameters = [.. truth.Parameters.Select(p => p.Name)] })
        );
    }

    [Fact]
    public void Alpha_constants_and_a_shift_come_back()
    {
        ModelDefinition plain = new ModelDefinition(Model.PengRobinson, Argon).WithVolumeShift();
        ModelDefinition twu = plain.WithAlpha(AlphaKind.Twu),
            copeman = plain.WithAlpha(AlphaKind.MathiasCopeman);
        foreach (
            (ModelDefinition start, ModelDefinition truth) in new[]
            {
                (twu, twu.With("L", 0.12).With("M", 0.9).With("N", 1.8).With("shift", -3e-6)),
                (copeman, copeman.With("c1", 0.4).With("c2", -0.15).With("c3", 0.3).With("shift", -3e-6)),
            }
        )
        {
            start.Fluid.CriticalPoint.Slope.ShouldBeNear(plain.Fluid.CriticalPoint.Slope, 1e-13);
            ShouldRecover(truth, Fitter.Fit(start, Synthetic(truth.Fluid)));
        }
    }

    [Fact]
    public void A_users_model_is_fitted()
    {
        FitResult<CarnahanStarling> fit = Fitter.Fit(
            p => new CarnahanStarling(p[0], p[1]),
            [new("a", 0.5), new("b", 1e-4)],
            Synthetic(new Fluid(new CarnahanStarling(0.4, 1.2e-4)))
        );
        fit.Parameters.Select(p => p.Value).Should().Equal([0.4, 1.2e-4], (a, b) => Math.Abs((a / b) - 1) < 1e-8);
    }

    [Fact]
    public void Standard_errors_cover_the_truth_as_often_as_they_should()
    {
        const int Trials = 400;
        ModelDefinition truth = new ModelDefinition(Model.Dalton, Argon).WithVolumeShift(2e-6);
        var random = new Random(9);
        double[] scores =
        [
            .. Enumerable
                .Range(0, Trials)
                .SelectMany(_ =>
                {
                    // Pressures are ten times as precise as volumes, and are weighted accordingly.
                    Measurement[] data =
                    [
                        .. Enumerable
                            .Range(0, 10)
                            .Select(i => truth.Fluid.SaturationAtTemperature(90 + (6 * i)))
                            .SelectMany(s =>
                                new[]
                                {
                                    Measurement.VaporPressure(
                                        s.Temperature,
                                        s.Pressure * Math.Exp(Normal.Sample(random, 0, 1e-3))
                                    ) with
                                    {
                                        Weight = 100,
                                    },
                                    Measurement.LiquidMolarVolume(
                                        s.Temperature,
                                        s.LiquidMolarVolume * Math.Exp(Normal.Sample(random, 0, 1e-2))
                                    ),
                                }
                            ),
                    ];
                    return Fitter.Fit(truth, data).Parameters.Select(p => Math.Abs(p.Value - truth[p.Name]) / p.StandardError);
                }),
        ];

        // Each share lies within three binomial standard deviations of Student's figure.
        foreach (double level in new[] { 0.6827, 0.95 })
        {
            double limit = StudentT.InvCDF(0, 1, 18, 0.5 + (0.5 * level));
            (scores.Count(score => score < limit) / (double)scores.Length)
                .Should()
                .BeApproximately(level, 3 * Math.Sqrt(level * (1 - level) / scores.Length));
        }
    }

    [Fact]
    public void Too_few_points_and_parameters_that_the_data_cannot_see_are_reported()
    {
        var brennen = new ModelDefinition(Model.Brennen, Argon);
        Measurement[] pressures = [.. Synthetic(brennen.Fluid).Where(m => m.Property == MeasuredProperty.VaporPressure)];

        Assert.Throws<ArgumentException>(() => Fitter.Fit(brennen, pressures[..2])).Message.Should().Contain("too few points");
        Assert
            .Throws<NoSolutionException>(() => Fitter.Fit(brennen, Enumerable.Repeat(pressures[0], 5)))
            .Message.Should()
            .Contain("cannot tell Zc, slope apart");
        Assert
            .Throws<NoSolutionException>(() => Fitter.Fit(new ModelDefinition(Model.Wang, Argon).WithVolumeShift(), pressures))
            .Message.Should()
            .Contain("do not depend on shift");
        Assert
            .Throws<NoSolutionException>(() => Fitter.Fit(brennen, [.. pressures, Measurement.VaporPressure(160, 6e6)]))
            .Message.Should()
            .Contain("at 160 K");
        Assert.Throws<NoSolutionException>(() =>
            Fitter.Fit(Model.Wang, Argon, pressures.Select(m => Measurement.VaporPressure(m.Temperature, 1e3 * m.Value)))
        );
        Assert
            .Throws<ArgumentException>(() => Fitter.Fit(brennen, pressures, new() { FreeParameters = ["omega"] }))
            .Message.Should()
            .Contain("Tc, pc, Zc, slope");
        Assert.Throws<ArgumentException>(() => brennen.WithVolumeShift());
        Assert.Throws<ArgumentException>(() => brennen.WithAlpha(AlphaKind.Twu));
    }

    [Fact]
    public void A_fit_reports_progress_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        List<FitProgress> reports = [];
        var options = new FitOptions
        {
            CancellationToken = source.Token,
            Progress = new Immediate(report =>
            {
                reports.Add(report);
                if (reports.Count == 5)
                {
                    source.Cancel();
                }
            }),
        };

        Assert.Throws<OperationCanceledException>(() =>
            Fitter.Fit(Model.Brennen, Bare, Synthetic(new Fluid(Model.Dalton, Argon)), options)
        );
        reports.Select(report => report.Evaluations).Should().Equal(1, 2, 3, 4, 5);
    }

    [Fact]
    public void The_model_that_made_the_data_ranks_first()
    {
        List<Measurement> data = Synthetic(new Fluid(Model.Dalton, Argon));
        IReadOnlyList<RankedModel> fitted = Fitter.Rank(Bare, data),
            calibrated = Fitter.Rank(Bare, data, new() { FreeParameters = [] });

        fitted.Should().HaveCount(9).And.BeInAscendingOrder(ranked => ranked.Fit.RootMeanSquareDeviation);
        fitted[0].Model.Should().Be(Model.Dalton);
        calibrated
            .Where(ranked => ranked.Fit is null)
            .Should()
            .HaveCount(6)
            .And.OnlyContain(ranked => ranked.Failure.Contains("not set"));
    }

    [Fact]
    public void An_interaction_parameter_comes_back_from_bubble_points_and_from_volumes()
    {
        string[] names = ["CO2", "ethane"];
        var truth = new Mixture(
            Model.PengRobinson,
            names,
            new[,]
            {
                { 0, 0.13 },
                { 0.13, 0 },
            }
        );
        double[] fractions = [0.1, 0.4, 0.7, 0.9];
        Measurement[][] sets =
        [
            [.. fractions.Select(x => Measurement.BubblePressure(260, x, truth.BubblePressure(260, [x, 1 - x]).Pressure))],
            [
                .. fractions.Select(x =>
                    Measurement.MixtureMolarVolume(330, 6e6, x, truth.AtTemperaturePressure(330, 6e6, [x, 1 - x]).MolarVolume)
                ),
            ],
        ];

        Assert.All(sets, data =>
            Fitter
                .FitInteraction(new Mixture(Model.PengRobinson, names), data)
                .Model.MixingRule.AttractionInteraction(0, 1)
                .ShouldBeNear(0.13, 1e-8)
        );
        Assert.Throws<ArgumentException>(() => Fitter.Fit(Model.Wang, Argon, sets[0]));
    }

    [Fact]
    public void The_attraction_is_recovered_from_an_exact_saturation_table()
    {
        var model = Dalton.FromCriticalPoint(460.35, 3378000, 1.127);
        var fluid = new Fluid(model);
        var substance = new Substance("exact", 460.35, 3378000) { CriticalMolarVolume = fluid.CriticalPoint.MolarVolume };
        AttractionRecovery recovery = AttractionRecovery.FromSaturation(
            substance,
            Enumerable.Range(0, 36).SelectMany(i => Row(fluid.SaturationAtTemperature(280 + (5 * i))))
        );

        recovery.Exponent.ShouldBeNear(1.127, 1e-5);
        Assert.All(recovery.Points, point => point.Attraction.ShouldBeNear(model.AttractionAt(point.Temperature), 1e-5));
        Assert.Throws<ArgumentException>(() =>
            AttractionRecovery.FromSaturation(substance, Row(fluid.SaturationAtTemperature(300)))
        );
    }

    private static Measurement[] Row(SaturationPoint s) =>
        [
            Measurement.VaporPressure(s.Temperature, s.Pressure),
            Measurement.LiquidMolarVolume(s.Temperature, s.LiquidMolarVolume),
            Measurement.VaporMolarVolume(s.Temperature, s.VaporMolarVolume),
            Measurement.MolarLatentHeat(s.Temperature, s.MolarLatentHeat),
        ];

    private static List<Measurement> Synthetic(Fluid fluid)
    {
        (double tc, double pc) = (fluid.CriticalPoint.Temperature, fluid.CriticalPoint.Pressure);
        return
        [
            .. new[] { 0.55, 0.65, 0.75, 0.85, 0.95 }.SelectMany(tr => Row(fluid.SaturationAtTemperature(tr * tc))),
            .. new[] { 0.7, 1.5 }.Select(tr =>
                Measurement.MolarVolume(tr * tc, 2 * pc, fluid.AtTemperaturePressure(tr * tc, 2 * pc).MolarVolume)
            ),
        ];
    }

    private static void ShouldRecover(ModelDefinition truth, FitResult<ModelDefinition> fit)
    {
        Assert.All(truth.Parameters, p => fit.Model[p.Name].ShouldBeNear(p.Value, 1e-8, p));
        fit.AverageDeviations.Values.Should().HaveCount(5).And.OnlyContain(deviation => deviation < 1e-9);
    }

    private sealed class Immediate(Action<FitProgress> report) : IProgress<FitProgress>
    {
        public void Report(FitProgress value) => report(value);
    }
}
