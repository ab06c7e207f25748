using System.Globalization;

namespace EquationsOfState.Tests;

public class ReferenceFluidTests
{
    private static readonly Fluid Water = new(Model.Reference, "water"),
        Air = new(Model.Reference, "air"),
        CarbonDioxide = new(Model.Reference, "CO2");

    private static IEnumerable<Fluid> PureFluids =>
        Substance.All.Where(substance => substance.Name != "air").Select(substance => new Fluid(Model.Reference, substance));

    [Fact]
    public void Water_at_room_conditions_has_the_steam_tables_values()
    {
        FluidState state = Water.AtTemperaturePressure(298.15, 101325);

        state.MassDensity.Should().BeApproximately(997.048, 5e-4);
        state.SpeedOfSound.Should().BeApproximately(1496.70, 5e-3);
        state.SpecificEnthalpy.Should().BeApproximately(104.92e3, 5);
        Water.CriticalPoint.CompressibilityFactor.ShouldBeNear(22.064e6 / (322 * 461.51805 * 647.096), 1e-8);
        Water.SaturationAtTemperature(647.096).Pressure.ShouldBeNear(22.064e6, 1e-9);
    }

    [Fact]
    public void The_critical_isochore_and_the_critical_point_have_numbers()
    {
        var equation = (HelmholtzEquation)Water.EquationOfState;
        double volume = 1 / equation.ReducingMolarDensity;

        FluidState on = Water.AtTemperatureVolume(650, volume);
        on.MolarIsobaricHeatCapacity.ShouldBeNear(
            Water.AtTemperatureVolume(650, volume * (1 + 1e-10)).MolarIsobaricHeatCapacity,
            1e-7
        );
        Water.AtTemperatureVolume(647.096, volume).MolarIsochoricHeatCapacity.Should().BeInRange(1e6, double.MaxValue);
    }

    [Theory]
    [InlineData("water", 2001, 1e5, "*highest temperature, 2000 K*")]
    [InlineData("water", 500, 1.1e9, "*highest pressure, 1000000000 Pa*")]
    [InlineData("water", 263, 101325, "*solid*melting curve*273.15*")]
    [InlineData("water", 280, 9e8, "*solid*melting curve*")]
    [InlineData("water", 250, 90, "*solid*sublimation pressure*")]
    [InlineData("CO2", 200, 2e5, "*solid*sublimation pressure*")]
    [InlineData("CO2", 220, 5e7, "*solid*melting curve*")]
    [InlineData("R134a", 165, 1e5, "*triple point, 169.85 K*")]
    [InlineData("R114", 260, 1e6, "*lowest temperature, 273.15 K*")]
    public void A_state_beyond_a_limit_is_refused_by_name_unless_extrapolation_is_asked_for(
        string name,
        double t,
        double p,
        string why
    )
    {
        var fluid = new Fluid(Model.Reference, name);
        FluidState beyond = fluid.WithExtrapolation().AtTemperaturePressure(t, p);

        FluentActions.Invoking(() => fluid.AtTemperaturePressure(t, p)).Should().Throw<NoSolutionException>().WithMessage(why);
        Action[] others =
        [
            () => fluid.AtTemperatureVolume(t, beyond.MolarVolume),
            () => fluid.AtPressureEnthalpy(p, beyond.MolarEnthalpy),
            () => fluid.AtPressureEntropy(p, beyond.MolarEntropy),
            () => fluid.AtInternalEnergyVolume(beyond.MolarInternalEnergy, beyond.MolarVolume),
            () => fluid.AtEnthalpyEntropy(beyond.MolarEnthalpy, beyond.MolarEntropy),
        ];
        Assert.All(others, other => other.Should().Throw<NoSolutionException>().WithMessage("*WithExtrapolation*"));
        fluid.WithExtrapolation().AtPressureEnthalpy(p, beyond.MolarEnthalpy).Temperature.ShouldBeNear(t, 1e-9);
    }

    [Fact]
    public void Hydrogen_has_no_melting_curve_but_is_refused_where_its_equation_turns_unstable() =>
        Assert
            .Throws<NoSolutionException>(() => new Fluid(Model.Reference, "hydrogen").AtTemperaturePressure(15, 5e8))
            .Message.Should()
            .Contain("negative cv");

    [Fact]
    public void Water_at_zero_celsius_a_cold_gas_and_a_liquid_under_ice_are_in_range()
    {
        Water.AtTemperaturePressure(273.15, 101325).MassDensity.Should().BeApproximately(999.84, 0.005);
        Water.SaturationAtTemperature(273.15).Pressure.Should().BeApproximately(611.21, 0.01);
        Water.AtTemperaturePressure(260, 2e8).Phase.Should().Be(Phase.Liquid);

        FluidState gas = CarbonDioxide.AtTemperaturePressure(200, 101325);
        gas.CompressibilityFactor.Should().BeInRange(0.97, 0.99);
        CarbonDioxide.AtPressureEnthalpy(101325, gas.MolarEnthalpy).Temperature.ShouldBeNear(200, 1e-12);
    }

    [Fact]
    public void Saturation_stops_at_the_triple_point()
    {
        CarbonDioxide.TriplePoint.Pressure.ShouldBeNear(517950, 1e-4);
        Water.TriplePoint.Pressure.Should().BeApproximately(611.655, 1e-3);
        FluentActions
            .Invoking(() => CarbonDioxide.SaturationAtPressure(101325))
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("*triple point*");
        CarbonDioxide.WithExtrapolation().SaturationAtPressure(101325).Temperature.Should().BeInRange(180, 190);

        double[] p = new double[9],
            liquid = new double[9],
            vapor = new double[9];
        CarbonDioxide.SaturationCurve.Evaluate([200, 210, 216, 220, 250, 280, 300, 310, 215], p, liquid, vapor).Should().Be(5);
        CarbonDioxide.SaturationCurve.EvaluateTemperature([1e5, 5e5, 6e5, 1e6, 2e6, 3e6, 7e6, 8e6, 2e5], p).Should().Be(4);
        new Fluid(Model.Reference, "R114").TryTriplePoint(out _).Should().BeFalse();
        new Fluid(Model.PengRobinson, "water").TryTriplePoint(out _).Should().BeFalse();
    }

    // The check values of the IAPWS release on the melting curves.
    [Theory]
    [InlineData(260, 138.268e6)]
    [InlineData(254, 268.685e6)]
    [InlineData(265, 479.640e6)]
    [InlineData(320, 1356.76e6)]
    public void Ice_melts_where_IAPWS_says(double temperature, double pressure) =>
        Water.MeltingTemperature(pressure).Should().BeApproximately(temperature, 1e-3);

    [Fact]
    public void The_melting_curve_reads_both_ways_and_says_where_it_has_no_answer()
    {
        Water.MeltingPressure(260).ShouldBeNear(138.268e6, 1e-5);
        CarbonDioxide.MeltingTemperature(CarbonDioxide.MeltingPressure(250)).ShouldBeNear(250, 1e-13);
        Water.TryMeltingTemperature(100, out _).Should().BeFalse();
        Water.TryMeltingPressure(240, out _).Should().BeFalse();
        FluentActions
            .Invoking(() => new Fluid(Model.Reference, "R32").MeltingPressure(150))
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("*no melting curve*");
    }

    [Fact]
    public void Air_has_one_phase_and_points_to_the_mixture_for_two()
    {
        Air.AtTemperaturePressure(78, 101325).Phase.Should().Be(Phase.Liquid);
        Air.AtTemperaturePressure(82.5, 101325).Phase.Should().Be(Phase.Vapor);
        double wet =
            0.5 * (Air.AtTemperaturePressure(78, 101325).MolarEnthalpy + Air.AtTemperaturePressure(83, 101325).MolarEnthalpy);
        Action[] calls =
        [
            () => Air.AtTemperaturePressure(80, 101325),
            () => Air.AtPressureEnthalpy(101325, wet),
            () => Air.AtTemperatureVolume(100, 1e-4),
            () => Air.SaturationAtTemperature(100),
            () => Air.AtPressureQuality(101325, 0),
            () => _ = Air.SaturationCurve,
        ];
        Assert.All(calls, call => call.Should().Throw<NoSolutionException>().WithMessage("*mixture of nitrogen 0.7812*"));
    }

    [Fact]
    public void Outside_its_dew_and_bubble_lines_air_is_never_inside_its_equations_own_dome()
    {
        Fluid unlimited = Air.WithExtrapolation();
        for (double t = 60; t < Air.CriticalPoint.Temperature; t += 0.05)
        {
            Air.Range.PseudoPure.HasTwoPhases(t, unlimited.SaturationAtTemperature(t).Pressure).Should().BeTrue("at {0} K", t);
        }
    }

    [Fact]
    public void The_new_substances_have_what_every_model_needs()
    {
        foreach (string name in new[] { "air", "orthohydrogen", "orthodeuterium", "paradeuterium" })
        {
            var real = new Fluid(Model.Reference, name);
            foreach (Model model in Enum.GetValues<Model>())
            {
                FluidState gas = new Fluid(model, name).AtTemperaturePressure(300, 1e3);
                gas.SpeedOfSound.ShouldBeNear(real.AtTemperaturePressure(300, 1e3).SpeedOfSound, 2e-3, (name, model));
            }
        }
    }

    [Fact]
    public void Spinodals_bound_the_metastable_states_of_every_fluid()
    {
        Assert.All(PureFluids, fluid =>
        {
            foreach (double share in new[] { 0.02, 0.5, 0.9, 0.999 })
            {
                double t = double.Lerp(fluid.Range.MinimumTemperature, fluid.CriticalPoint.Temperature, share);
                SaturationPoint s = fluid.SaturationAtTemperature(t);
                SpinodalPoint limit = fluid.SpinodalAtTemperature(t);
                double[] volumes = [s.LiquidMolarVolume, limit.LiquidMolarVolume, limit.VaporMolarVolume, s.VaporMolarVolume];
                volumes.Should().BeInAscendingOrder();

                double stretched = double.Lerp(s.Pressure, limit.LiquidPressure, 0.9),
                    compressed = Math.Min(double.Lerp(s.Pressure, limit.VaporPressure, 0.9), fluid.CriticalPoint.Pressure);
                FluidState liquid = fluid.MetastableAtTemperaturePressure(t, stretched, Phase.Liquid),
                    vapor = fluid.MetastableAtTemperaturePressure(t, compressed, Phase.Vapor);
                liquid.MolarVolume.Should().BeInRange(s.LiquidMolarVolume, limit.LiquidMolarVolume);
                vapor.MolarVolume.Should().BeInRange(limit.VaporMolarVolume, s.VaporMolarVolume);
                new[] { liquid.Stability, vapor.Stability }.Should().NotContain(Stability.Stable);
                double beyond = double.Lerp(s.Pressure, limit.LiquidPressure, 1.01);
                fluid.TryMetastableAtTemperaturePressure(t, beyond, Phase.Liquid, out _).Should().BeFalse();

                // Between the spinodals nothing lasts, though the pressure rises along a false branch.
                for (double x = 0.1; x < 1; x += 0.2)
                {
                    double density = double.Lerp(1 / limit.VaporMolarVolume, 1 / limit.LiquidMolarVolume, x);
                    fluid.SinglePhaseAtTemperatureVolume(t, 1 / density).Stability.Should().Be(Stability.Unstable);
                }
            }
        });
    }

    [Fact]
    public void Every_fluid_has_an_inversion_curve_on_which_throttling_changes_nothing()
    {
        Assert.All(PureFluids.Append(Air), fluid =>
        {
            InversionCurve curve = fluid.InversionCurve(12);
            curve.IsCutShort.Should().Be(curve.MaximumTemperature is null);
            InversionPoint first = curve.Points[0];
            first.Pressure.ShouldBeNear(fluid.WithExtrapolation().SaturationAtTemperature(first.Temperature).Pressure, 1e-8);
            foreach (InversionPoint point in curve.Points.Skip(1).SkipLast(1))
            {
                FluidState state = fluid.AtTemperaturePressure(point.Temperature, point.Pressure);
                (state.IsobaricExpansivity * state.Temperature).ShouldBeNear(1, 1e-9, point);
            }
        });
    }

    [Fact]
    public void Nitrogens_characteristic_points_are_the_known_ones()
    {
        var nitrogen = new Fluid(Model.Reference, "nitrogen");

        // Span and others (2000) give about 326 K and 608 K. The second virial coefficient is measured as −4.5 cm³/mol at 300 K.
        nitrogen.BoyleTemperature().Should().BeApproximately(326.4, 0.5);
        nitrogen.InversionCurve().MaximumTemperature.Should().BeApproximately(608, 2);
        nitrogen.SecondVirialCoefficient(300).Should().BeApproximately(-4.5e-6, 0.2e-6);
        (double lower, double upper) = nitrogen.InversionTemperatures(2e7);
        nitrogen.AtTemperaturePressure(lower, 2e7).JouleThomsonCoefficient.Should().BeApproximately(0, 1e-15);
        nitrogen.AtTemperaturePressure(upper, 2e7).JouleThomsonCoefficient.Should().BeApproximately(0, 1e-15);

        var refrigerant = new Fluid(Model.Reference, "R134a");
        FluentActions.Invoking(refrigerant.BoyleTemperature).Should().Throw<NoSolutionException>().WithMessage("*455 K*");
        refrigerant.WithExtrapolation().InversionCurve().MaximumTemperature.Should().BeGreaterThan(455);
    }

    [Fact]
    public void Virial_coefficients_give_every_dilute_gas()
    {
        Assert.All(PureFluids, fluid =>
        {
            double t = fluid.CriticalPoint.Temperature,
                density = 1e-3 / fluid.CriticalPoint.MolarVolume;
            double series = 1 + (density * (fluid.SecondVirialCoefficient(t) + (density * fluid.ThirdVirialCoefficient(t))));
            fluid.AtTemperatureVolume(t, 1 / density).CompressibilityFactor.ShouldBeNear(series, 2e-8);
        });
    }

    [Fact]
    public void Daltons_quantities_tell_wet_steam_from_dry_isopentane()
    {
        var isopentane = new Fluid(Model.Reference, "isopentane");
        double Entropy(double t) => Water.AtTemperatureQuality(t, 1).MolarEntropy;

        Water.SaturatedVaporMolarHeatCapacity(400).ShouldBeNear(400 * Closeness.Derivative(Entropy, 400), 1e-7);
        Water.SaturatedVaporInversionTemperatures().Should().BeEmpty();
        isopentane.SaturatedVaporInversionTemperatures().Should().HaveCount(2);

        // At 0.7 Tc van der Waals' rule is the definition of the acentric factor.
        isopentane
            .VaporPressureFactor(0.7 * isopentane.CriticalPoint.Temperature)
            .ShouldBeNear(7 * (1 + isopentane.Substance.AcentricFactor.Value) / 3, 1e-5);
    }

    [Fact]
    public void A_user_builds_an_equation_from_a_papers_terms()
    {
        // Each form of term is in one of these.
        foreach (string name in new[] { "water", "ammonia", "methanol", "R125", "n-undecane", "air" })
        {
            Fluid bundled = new Fluid(Model.Reference, name).WithExtrapolation(),
                own = new(Rebuilt(name));
            own.CriticalPoint.Temperature.ShouldBeNear(bundled.CriticalPoint.Temperature, 1e-11);
            foreach (double tr in new[] { 0.7, 1.01 })
            {
                (double t, double p) = (tr * own.CriticalPoint.Temperature, 1.1 * own.CriticalPoint.Pressure);
                own.AtTemperaturePressure(t, p)
                    .SpeedOfSound.ShouldBeNear(bundled.AtTemperaturePressure(t, p).SpeedOfSound, 1e-10);
                own.AtTemperaturePressure(t, p)
                    .MolarEntropy.ShouldBeNear(bundled.AtTemperaturePressure(t, p).MolarEntropy, 1e-10);
            }
        }

        Assert.Throws<ArgumentException>(() => ResidualTerm.Power(double.NaN, 1, 1));
        Assert.Throws<ArgumentException>(() => new HelmholtzEquation(300, 1e4, R, 0.03, [IdealTerm.Log(1.5)], []));
        Assert.Throws<ArgumentException>(() => new Fluid(Model.Reference, new Substance("water", 600, 2e7)));
    }

    [Theory]
    [InlineData("ethane", true)]
    [InlineData("R123", true)]
    [InlineData("nitrogen", false)]
    [InlineData("CO2", false)]
    public void A_users_own_model_declares_false_branches_a_range_and_its_gas_constant(string name, bool hasRange)
    {
        var bundled = new Fluid(Model.Reference, name);
        ValidRange range = bundled.Range;
        var declared = new Declared(
            bundled.EquationOfState,
            hasRange ? new(range.MinimumTemperature, range.MaximumTemperature, range.MaximumPressure) : null
        );
        var own = new Fluid(declared, bundled.Substance);
        (double t, double pc) = (0.75 * bundled.CriticalPoint.Temperature, bundled.CriticalPoint.Pressure);

        own.SaturationAtTemperature(t).Pressure.ShouldBeNear(bundled.SaturationAtTemperature(t).Pressure, 1e-10);
        FluidState liquid = own.AtTemperaturePressure(t, 2 * pc);
        liquid.MolarVolume.ShouldBeNear(bundled.AtTemperaturePressure(t, 2 * pc).MolarVolume, 1e-11);
        own.AtPressureEnthalpy(2 * pc, liquid.MolarEnthalpy).Temperature.ShouldBeNear(t, 1e-11);
        own.EvaluateAtTemperaturePressure([1.01 * range.MaximumTemperature], [1e5], new double[1]).Should().Be(hasRange ? 1 : 0);
    }

    private static HelmholtzEquation Rebuilt(string name)
    {
        static double[] Numbers(IEnumerable<string> cells) =>
            [.. cells.Select(cell => cell.Length == 0 ? 0 : double.Parse(cell, CultureInfo.InvariantCulture))];
        IEnumerable<double[]> Rows(string table) => BundledTable.Rows(table, name).Select(row => Numbers(row.Skip(1)));

        double[] e = Numbers(BundledTable.Rows("equations.csv", name)[0][1..^1]);
        IEnumerable<IdealTerm> ideal = BundledTable
            .Rows("ideal-terms.csv", name)
            .Select(row =>
                (row[1], Numbers(row.Skip(2))) switch
                {
                    ("power", var x) => IdealTerm.Power(x[0], x[1]),
                    ("tau_log", var x) => IdealTerm.TauLog(x[0]),
                    (_, var x) => IdealTerm.Einstein(x[0], x[1], x[2]),
                }
            );
        IEnumerable<ResidualTerm> smooth = Rows("residual-terms.csv")
            .Select(x =>
                x switch
                {
                    _ when x[13] != 0 => ResidualTerm.Associating(x[0], x[1], x[2], x[7], x[8], x[9], x[10], x[13]),
                    _ when x[7] != 0 => ResidualTerm.Gaussian(x[0], x[1], x[2], x[7], x[8], x[9], x[10]),
                    _ when x[5] != 0 => ResidualTerm.DoubleExponential(x[0], x[1], x[2], x[4], x[3], x[6], x[5]),
                    _ when x[3] != 0 => ResidualTerm.Exponential(x[0], x[1], x[2], x[4], x[3]),
                    _ => ResidualTerm.Power(x[0], x[1], x[2]),
                }
            );
        IEnumerable<ResidualTerm> critical = Rows("critical-terms.csv")
            .Select(x => ResidualTerm.NonAnalytic(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]));
        IdealTerm[] first = [IdealTerm.Power(e[7], 0), IdealTerm.Power(e[8], 1), IdealTerm.Log(e[9])];
        return new(e[0], e[1], e[2], e[3], first.Concat(ideal), smooth.Concat(critical));
    }

    /// <summary>A reference equation behind the public contract alone, with none of its shortcuts.</summary>
    private sealed class Declared(IEquationOfState inner, ValidRange range) : IEquationOfState
    {
        public double MinimumVolume => 0;

        public double GasConstant => inner.GasConstant;

        public bool HasFalseBranches => true;

        public ValidRange Range => range;

        public T ResidualHelmholtz<T>(T temperature, T density)
            where T : struct, IDual<T> => inner.ResidualHelmholtz(temperature, density);
    }
}
