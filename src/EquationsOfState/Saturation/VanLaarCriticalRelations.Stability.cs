namespace EquationsOfState;

// Stability takes a search of the whole isotherm, so it lives with the solvers and not with the model.
public sealed partial class VanLaarCriticalRelations
{
    /// <summary>Whether no other density has a lower Gibbs energy at the point's temperature and pressure.</summary>
    public bool IsStable
    {
        get
        {
            if (!IsPhysical)
            {
                return false;
            }

            // The answer is the same at any scale, and with any heat of association.
            const double T = 300,
                P = 4e6;
            var isotherm = new Isotherm(VanLaar.FromStationaryPoint(T, P, ComplexSize, Beta, Phi, 0), T);
            double own = isotherm.At(P / (CompressibilityFactor * R * T)).PotentialAt(P / (R * T));
            return isotherm.At(new Branches(isotherm).StableDensity(P / (R * T))).PotentialAt(P / (R * T)) > own - 1e-9;
        }
    }
}
