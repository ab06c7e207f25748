namespace EquationsOfState.Tests;

public class IdealGasTableTests
{
    /// <summary>Planck and Einstein's modes in the hyperbolic form of the textbooks.</summary>
    private static IdealGasState Textbook(IdealGasHeatCapacity form, double t)
    {
        (double cp, double h, double s) = (form.Powers[0], form.Powers[0] * t, form.Powers[0] * Math.Log(t));
        foreach ((double c, double u) in form.Modes)
        {
            double half = 0.5 * u / t,
                energy = half * Math.Exp(-half) / Math.Sinh(half);
            cp += c * Math.Pow(half / Math.Sinh(half), 2);
            h += c * energy * t;
            s += c * (energy - Math.Log(2 * Math.Sinh(half) * Math.Exp(-half)));
        }

        return new(PhysicalConstants.GasConstant * cp, PhysicalConstants.GasConstant * h, PhysicalConstants.GasConstant * s);
    }

    [Fact]
    [Trait("Category", "Vector")]
    public void Every_bundled_gas_follows_its_formula_to_rounding()
    {
        var random = new Random(1);
        foreach (Substance substance in Substance.All)
        {
            IdealGasHeatCapacity form = substance.IdealGasHeatCapacity;
            IdealGasState zero = Textbook(form, 298.15);
            Assert.Equal((0, 0), (form.At(298.15).Enthalpy, form.At(298.15).Entropy));
            for (int i = 0; i < 300; i++)
            {
                double t = random.LogUniform(Math.Max(substance.MinimumTemperature.Value, 100), 6000);
                IdealGasState expected = Textbook(form, t),
                    actual = form.At(t);

                // The terms of some fits cancel, and it is their size that sets the rounding.
                double size =
                    PhysicalConstants.GasConstant
                    * (Math.Abs(form.Powers[0]) + form.Modes.ToArray().Sum(mode => Math.Abs(mode.C)));
                actual.HeatCapacity.ShouldBeNear(expected.HeatCapacity, 1e-14, substance, size);
                (actual.Enthalpy + zero.Enthalpy).ShouldBeNear(expected.Enthalpy, 1e-14, substance, size * t);
                (actual.Entropy + zero.Entropy).ShouldBeNear(expected.Entropy, 1e-14, substance, size);
            }
        }
    }

    [Fact]
    public void A_smooth_formula_is_needed_only_to_fit_a_piece_and_beyond_the_table()
    {
        int calls = 0;
        var table = new IdealGasTable(t =>
        {
            calls++;
            return new(30, 30 * t, 30 * Math.Log(t));
        });
        double[] within = [2, 77, 256, Math.BitDecrement(256), Math.BitDecrement(4096)],
            beyond = [double.Epsilon, Math.BitDecrement(2), 4096, double.MaxValue, double.NaN, -300];
        Array.ForEach(within, t => table.At(t));
        calls = 0;

        Assert.All(within, t => table.At(t).Entropy.ShouldBeNear(30 * Math.Log(t), 1e-15));
        Assert.Equal(0, calls);
        Assert.All(beyond, t => Assert.Equal(30 * t, table.At(t).Enthalpy));
        Assert.Equal(beyond.Length, calls);
    }

    [Fact]
    public void A_piece_that_no_polynomial_fits_is_left_to_the_formula()
    {
        static IdealGasState Steep(double t) => new(Math.Pow(t / 300, 80), t, 1);

        var table = new IdealGasTable(Steep);
        Assert.All([290.0, 295, 295, 301], t => Assert.Equal(Steep(t), table.At(t)));
    }
}
