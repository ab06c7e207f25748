namespace EquationsOfState;

/// <summary>Looks for a density that is more stable than one of van Laar's stationary points.</summary>
internal static class VanLaarRivals
{
    // The answer is the same at any scale, and with any heat of association.
    private const double Temperature = 300,
        Pressure = 4e6;

    // The scan is even in ln(η/(1 − η)), where η is the packing, so that it reaches both the gas and the densest liquid.
    private const double Reach = 16,
        Step = 1.0 / 32;

    // A rival must gain more than this, in RT.
    private const double Rounding = 1e-9;

    public static bool Exist(VanLaarCriticalRelations point)
    {
        const double Ideal = Pressure / (R * Temperature);
        var model = VanLaar.FromStationaryPoint(Temperature, Pressure, point.ComplexSize, point.Beta, point.Phi, 0);

        double Density(double logit) => 1 / (model.MinimumVolume * (1 + Math.Exp(-logit)));
        Dual<Real> Helmholtz(double density) => model.ResidualHelmholtz(Temperature, new Dual<Real>(density, density));
        double PressureExcess(double density) => (density * (1 + Helmholtz(density).Slope.Value)) - Ideal;
        double GibbsEnergy(double density) => Math.Log(density) + Helmholtz(density).Value + (Ideal / density);

        double own = GibbsEnergy(Ideal / point.CompressibilityFactor);
        for (double logit = -Reach; logit < Reach; logit += Step)
        {
            double low = Density(logit),
                high = Density(logit + Step);
            bool holdsPhase = PressureExcess(low) < 0 && PressureExcess(high) >= 0;
            if (holdsPhase && GibbsEnergy(Roots.Solve(PressureExcess, low, high)) < own - Rounding)
            {
                return true;
            }
        }

        return false;
    }
}
