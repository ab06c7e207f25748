using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

public class CorrelationTests
{
    [Fact]
    public void The_papers_own_values_are_met()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("transport-published.csv");
        rows.Count.Should().Be(325);
        foreach (ReferenceRow row in rows)
        {
            Fluid fluid = Real(row.Text("substance")).WithExtrapolation();
            FluidState state = fluid.SinglePhaseAtTemperatureVolume(row["T"], 1 / row["molar_density"]);
            TransportProperty property = Enum.Parse<TransportProperty>(row.Text("property"), ignoreCase: true);
            state.Value(property).ShouldBeNear(row["value"], row["tolerance"], $"{property} of {fluid} at {state}");
            state.Source(property).Method.Should().Be(PropertyMethod.Correlation);
        }
    }

    [Fact]
    public void Stable_states_are_met()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("transport.csv");
        rows.Count.Should().Be(265);
        foreach (ReferenceRow row in rows)
        {
            string name = row.Text("substance");
            Real(name).AtTemperaturePressure(row["T"], row["p"]).ShouldMeet(row, row["tolerance"], name);
        }
    }

    [Theory]
    [InlineData("toluene", 200, 1.5e8, "pole")]
    [InlineData("R123", 167, 5e7, "pole")]
    [InlineData("R134a", 171, 5e7, "pole")]
    [InlineData("n-nonane", 300, 2.5e8, "pole")]
    [InlineData("n-dodecane", 265, 1.8e8, "pole")]
    [InlineData("n-decane", 300, 4e8, "pole")]
    [InlineData("ethane", 300, 4e8, "pole")]
    [InlineData("ethane", 600, 8e8, "pole")]
    [InlineData("benzene", 330, 3e8, "pole")]
    [InlineData("n-octane", 300, 6.5e8, "pole")]
    [InlineData("hydrogen", 300, 1e9, "runs away")]
    [InlineData("parahydrogen", 300, 3e8, "runs away")]
    [InlineData("hydrogen sulfide", 189, 1e7, "falls with density")]
    [InlineData("water", 900, 9e8, "falls with density")]
    [InlineData("water", 140, 1e-9, "strays")]
    public void A_known_defect_of_a_viscosity_is_refused(string name, double temperature, double pressure, string reason)
    {
        FluidState state = Real(name).AtTemperaturePressure(temperature, pressure);
        state.TryGetDynamicViscosity(out _).Should().BeFalse();
        FluentActions.Invoking(() => state.PrandtlNumber).Should().Throw<NoSolutionException>().WithMessage($"*{name}*{reason}*");
    }

    [Theory]
    [InlineData("R1234yf", 125, 0.1, "too low")]
    [InlineData("R152a", 190, 100, "too low")]
    [InlineData("R123", 170, 1, "too low")]
    [InlineData("propane", 87, 1e-5, "too low")]
    [InlineData("helium", 600, 5e8, "falls with density")]
    [InlineData("n-pentane", 240, 6e8, "falls with density")]
    [InlineData("hydrogen", 300, 1e9, "runs away")]
    [InlineData("parahydrogen", 100, 1.5e8, "runs away")]
    [InlineData("ammonia", 405.4, 1e5, "infinite")]
    [InlineData("ammonia", 405.41, 1e7, "infinite")]
    [InlineData("ammonia", 405.33, 1e7, "infinite")]
    public void A_known_defect_of_a_conductivity_is_refused(string name, double temperature, double pressure, string reason)
    {
        FluidState state = Real(name).AtTemperaturePressure(temperature, pressure);
        state.TryGetThermalConductivity(out _).Should().BeFalse();
        FluentActions
            .Invoking(() => state.ThermalConductivity)
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage($"*{name}*{reason}*");
    }

    [Theory]
    [InlineData("toluene")]
    [InlineData("R123")]
    [InlineData("R134a")]
    [InlineData("n-nonane")]
    [InlineData("n-dodecane")]
    [InlineData("n-decane")]
    [InlineData("ethane")]
    [InlineData("benzene")]
    [InlineData("n-octane")]
    public void A_viscosity_is_refused_before_its_pole_has_taken_it_far_from_entropy_scaling(string name)
    {
        Fluid fluid = Real(name);
        var scaling = EntropyScaling.OfFluid(fluid.AsComponent, fluid.States.Dome);
        int refused = 0;
        for (double t = fluid.Range.MinimumTemperature; t < fluid.Range.MaximumTemperature; t *= 1.05)
        {
            for (double p = fluid.Range.MaximumPressure; p > 1e7; p /= 1.1)
            {
                FluidState state = fluid.WithExtrapolation().AtTemperaturePressure(t, p);
                if (state.TryGetDynamicViscosity(out double viscosity))
                {
                    double scaled = scaling.Unchecked(TransportProperty.Viscosity, state, [1]);
                    viscosity.Should().BeLessThan(1.6 * scaled, $"at {state}");
                }
                else
                {
                    refused++;
                }
            }
        }

        refused.Should().BePositive();
    }

    [Fact]
    public void Ammonias_conductivity_shows_no_trace_of_its_pole_where_it_is_given()
    {
        Fluid ammonia = Real("ammonia");
        foreach (double density in new[] { 1.0, 99, 690 })
        {
            double At(double t) => ammonia.AtTemperatureVolume(t, 1 / density).ValueOrNaN(TransportProperty.Conductivity);
            double beside = At(406.4);
            for (double offset = 1e-9; offset < 1; offset *= 1.5)
            {
                At(405.4 + offset).Should().Match(value => double.IsNaN(value) || Math.Abs((value / beside) - 1) < 0.05);
            }
        }
    }

    [Theory]
    [InlineData("helium")]
    [InlineData("methane")]
    [InlineData("water")]
    [InlineData("R32")]
    public void The_thinnest_gas_has_the_dilute_values(string name) =>
        Real(name).AtTemperaturePressure(300, 1e-200).ShouldTransportLike(Real(name).AtTemperaturePressure(300, 1e-3), 1e-6);

    [Theory]
    [InlineData("water")]
    [InlineData("CO2")]
    [InlineData("methane")]
    [InlineData("R32")]
    public void The_conductivity_is_large_and_finite_at_the_critical_point(string name)
    {
        Fluid fluid = Real(name);
        CriticalPoint c = fluid.CriticalPoint;
        double beside = fluid.AtTemperatureVolume(1.01 * c.Temperature, c.MolarVolume).ThermalConductivity;
        fluid.AtTemperatureVolume(c.Temperature, c.MolarVolume).ThermalConductivity.Should().BeInRange(5 * beside, 1e300);
    }

    [Fact]
    public void Every_way_of_summing_terms_agrees_with_the_formula()
    {
        var random = new Random(14);
        for (int i = 0; i < 2000; i++)
        {
            int parts = random.Next(3) switch { 0 => 1, 1 => 2, _ => 7 };
            double decay = random.Next(3) == 0 ? 0.3 : 0;
            double Exponent() => (double)random.Next(-3 * parts, (3 * parts) + 1) / parts;
            CorrelationTerm Term() => new(random.Uniform(0.5, 2), Exponent(), Exponent(), decay, random.Next(3), random.Next(3));

            CorrelationTerm[] terms = [.. Enumerable.Range(0, random.Next(1, 12)).Select(_ => Term())];
            double x = random.Uniform(0.3, 2),
                y = random.Uniform(0.3, 2) * (parts == 1 && random.Next(2) == 0 ? -1 : 1);
            double[] values = Array.ConvertAll(
                terms,
                t => t.N * Math.Pow(x, t.T) * Math.Pow(y, t.D) * Math.Exp(-t.G * Math.Pow(y, t.L) * Math.Pow(x, t.M))
            );
            CorrelationPoint unused = default;
            CorrelationSums.Of(terms).At(x, y, ref unused).ShouldBeNear(values.Sum(), 1e-13, i, floor: values.Sum(Math.Abs));
        }
    }
}
