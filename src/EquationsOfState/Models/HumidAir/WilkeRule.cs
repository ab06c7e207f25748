namespace EquationsOfState;

/// <summary>
/// Wilke's rule for the viscosity of air with water vapour. Wassiljewa's for the conductivity takes the same weights.
/// </summary>
internal readonly struct WilkeRule(double waterFraction, double airViscosity, double waterViscosity)
{
    /// <summary>The mixture's value of a property, from the two gases'.</summary>
    public double Mix(double air, double water)
    {
        double x = waterFraction,
            a = 1 - x;
        double waterOnAir = Weight(airViscosity / waterViscosity, 1 / MoistGas.MolarMassRatio),
            airOnWater = Weight(waterViscosity / airViscosity, MoistGas.MolarMassRatio);
        return (a * air / (a + (x * waterOnAir))) + (x * water / (x + (a * airOnWater)));
    }

    private static double Weight(double viscosityRatio, double massRatio)
    {
        double root = 1 + Math.Sqrt(viscosityRatio / Math.Sqrt(massRatio));
        return root * root / Math.Sqrt(8 * (1 + massRatio));
    }
}
