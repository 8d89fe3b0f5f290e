// Points and vectors in two and three dimensions.
#pragma once

#include <cmath>
#include <numbers>

namespace tesoura {

inline constexpr double pi = std::numbers::pi;

constexpr double square(double value)
{
    return value * value;
}
constexpr double cube(double value)
{
    return value * value * value;
}
constexpr double radians(double angle)
{
    return angle * pi / 180;
}
constexpr double degrees(double angle)
{
    return angle * 180 / pi;
}

struct Vec2 {
    double x = 0;
    double y = 0;

    bool operator==(const Vec2&) const = default;
};

constexpr Vec2 operator+(Vec2 a, Vec2 b)
{
    return {a.x + b.x, a.y + b.y};
}
constexpr Vec2 operator-(Vec2 a, Vec2 b)
{
    return {a.x - b.x, a.y - b.y};
}
constexpr Vec2 operator-(Vec2 a)
{
    return {-a.x, -a.y};
}
constexpr Vec2 operator*(double factor, Vec2 a)
{
    return {factor * a.x, factor * a.y};
}
constexpr Vec2 operator*(Vec2 a, double factor)
{
    return factor * a;
}
constexpr Vec2 operator/(Vec2 a, double divisor)
{
    return {a.x / divisor, a.y / divisor};
}
constexpr Vec2& operator+=(Vec2& a, Vec2 b)
{
    return a = a + b;
}
constexpr Vec2& operator-=(Vec2& a, Vec2 b)
{
    return a = a - b;
}
constexpr double dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}
constexpr double cross(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}
/// Turned a quarter anticlockwise.
constexpr Vec2 perpendicular(Vec2 a)
{
    return {-a.y, a.x};
}
inline double norm(Vec2 a)
{
    return std::sqrt(dot(a, a));
}
inline Vec2 unit(Vec2 a)
{
    return a / norm(a);
}
inline Vec2 rotated(Vec2 a, double angle)
{
    return std::cos(angle) * a + std::sin(angle) * perpendicular(a);
}

struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;

    bool operator==(const Vec3&) const = default;
};

constexpr Vec3 operator+(Vec3 a, Vec3 b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}
constexpr Vec3 operator-(Vec3 a, Vec3 b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}
constexpr Vec3 operator-(Vec3 a)
{
    return {-a.x, -a.y, -a.z};
}
constexpr Vec3 operator*(double factor, Vec3 a)
{
    return {factor * a.x, factor * a.y, factor * a.z};
}
constexpr Vec3 operator*(Vec3 a, double factor)
{
    return factor * a;
}
constexpr Vec3 operator/(Vec3 a, double divisor)
{
    return {a.x / divisor, a.y / divisor, a.z / divisor};
}
constexpr Vec3& operator+=(Vec3& a, Vec3 b)
{
    return a = a + b;
}
constexpr Vec3& operator-=(Vec3& a, Vec3 b)
{
    return a = a - b;
}
constexpr double dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
constexpr Vec3 cross(Vec3 a, Vec3 b)
{
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline double norm(Vec3 a)
{
    return std::sqrt(dot(a, a));
}
inline Vec3 unit(Vec3 a)
{
    return a / norm(a);
}

/// A right-handed set of unit vectors, in global coordinates.
struct Axes {
    Vec3 x{1, 0, 0};
    Vec3 y{0, 1, 0};
    Vec3 z{0, 0, 1};

    [[nodiscard]] constexpr Vec3 toLocal(Vec3 global) const { return {dot(x, global), dot(y, global), dot(z, global)}; }
    [[nodiscard]] constexpr Vec3 toGlobal(Vec3 local) const { return local.x * x + local.y * y + local.z * z; }
};

} // namespace tesoura
